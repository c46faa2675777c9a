// Ends the test, with the message in `error`, unless the public function succeeds.
#ifndef TESTS_API_EXPECT_H
#define TESTS_API_EXPECT_H

#include "tests/test.h"

#include <rectcover.h>

#define SUCCEEDS(call)                                                                             \
    ((call) == RECTCOVER_OK ? (void)0 : test_abort(error.message, __FILE__, __LINE__))

#endif
