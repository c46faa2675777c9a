// Improves a cover one neighbourhood at a time: frees the chosen rectangles around some place, and
// covers the cells that this lays bare as an instance of their own.
//
// Local search on a large component must have luck in every place at once. A window needs it in one
// place, and what it gains is kept.
#ifndef SOLVERS_COVERS_WINDOWS_H
#define SOLVERS_COVERS_WINDOWS_H

#include "solvers/search/turn.h"

// Whether the cover is large enough to have neighbourhoods.
bool windows_tactic_applies(const struct bounds *bounds);

// It needs the turn's leaning.
extern const struct tactic windows_tactic;

#endif
