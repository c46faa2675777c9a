#include "bench/report/plots.h"

#include "base/escape.h"
#include "base/minmax.h"

#include <math.h>
#include <string.h>

// In pixels. A plot is drawn around its origin, so y is negative within it.
enum {
    LEFT = 72,
    TOP = 14,
    BOTTOM = 48,
    HEIGHT = 360,
    CACTUS_WIDTH = 520,
    UNSOLVED_BAND = 18,
    LEGEND_LINE = 20,
    LEGEND_LETTER = 8,
};

enum { MOST_MARKED_POINTS = 120 };

static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#7b3294", "#8c6d31"};

const char *plot_colour(size_t rank) {
    return colours[rank % COUNT_OF(colours)];
}

// From the power of ten below the fastest run, up to the limit.
static struct time_axis time_axis_of(const struct standings *standings, double length) {
    const double limit = rules_seconds(&standings->campaign->rules);
    double fastest = limit / 10;
    for (size_t i = 0; i < standings->ranking.count; i++)
        if (standings->ranking.items[i].runs[RUN_SOLVED])
            fastest = MIN(fastest, standings->ranking.items[i].times[0]);
    return (struct time_axis){pow(10, floor(log10(MAX(fastest, 1e-4)))), limit, length};
}

static double position(const struct time_axis *axis, double seconds) {
    seconds = MIN(MAX(seconds, axis->least), axis->most);
    return axis->length * log(seconds / axis->least) / log(axis->most / axis->least);
}

static void open_plot(struct output *output, const char *id, int width, int height) {
    output_format(output,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" id=\"%s\" role=\"img\" "
                  "aria-label=\"%s plot\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %d %d\" "
                  "font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">\n"
                  "<rect x=\"%d\" y=\"%d\" width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                  id, id, width, height, -LEFT, -TOP - HEIGHT, width, height, -LEFT, -TOP - HEIGHT);
}

static void draw_x_tick(struct output *output, double x, double value) {
    output_format(output,
                  "<path d=\"M%.1f 0V%d\" stroke=\"#e4e4e4\"/>"
                  "<text x=\"%.1f\" y=\"18\" text-anchor=\"middle\">%.10g</text>\n",
                  x, -HEIGHT, x, value);
}

static void draw_y_tick(struct output *output, double y, double value, int width) {
    output_format(output,
                  "<path d=\"M0 %.1fH%d\" stroke=\"#e4e4e4\"/>"
                  "<text x=\"-8\" y=\"%.1f\" text-anchor=\"end\">%.10g</text>\n",
                  -y, width, 4 - y, value);
}

// The powers of ten that leave room for the limit's label, and the limit.
static void draw_time_ticks(struct output *output, const struct time_axis *axis, int width,
                            bool also_across) {
    for (int decade = 0;; decade++) {
        const double power = axis->least * pow(10, decade);
        const bool is_last = position(axis, power) > axis->length - LEGEND_LINE;
        const double seconds = is_last ? axis->most : power;
        draw_y_tick(output, position(axis, seconds), seconds, width);
        if (also_across)
            draw_x_tick(output, position(axis, seconds), seconds);
        if (is_last)
            return;
    }
}

static void draw_frame(struct output *output, int width, const char *across, const char *up,
                       const char *unit) {
    output_format(output,
                  "<path d=\"M0 %dV0H%d\" fill=\"none\" stroke=\"#222\"/>\n"
                  "<text x=\"%d\" y=\"40\" text-anchor=\"middle\"><tspan class=\"x\">",
                  -HEIGHT, width, width / 2);
    escape_xml(output, across);
    output_format(output,
                  "</tspan>%s</text>\n<text transform=\"rotate(-90)\" x=\"%d\" y=\"-56\" "
                  "text-anchor=\"middle\"><tspan class=\"y\">",
                  unit, HEIGHT / 2);
    escape_xml(output, up);
    output_format(output, "</tspan>%s</text>\n", unit);
}

// 1, 2 or 5 times a power of ten, for at most ten ticks.
static size_t count_step(size_t count) {
    size_t power = 1;
    while (count > 50 * power)
        power *= 10;
    return power * (count <= 10 * power ? 1 : count <= 20 * power ? 2 : 5);
}

struct curve {
    const struct score *score;
    const char *colour, *dashes;
    size_t legend_line;
};

static void draw_curve(struct output *output, const struct time_axis *axis, double per_task,
                       struct curve curve) {
    const size_t solved = curve.score->runs[RUN_SOLVED];
    const bool is_marked = per_task * MOST_MARKED_POINTS >= CACTUS_WIDTH && !curve.dashes[0];
    const size_t stride = (size_t)ceil(1 / per_task); // No more than a point for each pixel.
    const int legend_y = -HEIGHT + 10 + LEGEND_LINE * (int)curve.legend_line;
    output_format(output,
                  "<path fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\" "
                  "d=\"M%d %dh24",
                  curve.colour, curve.dashes[0] ? curve.dashes : "none", CACTUS_WIDTH + 16,
                  legend_y);
    for (size_t i = 0; i < solved; i++)
        if (i % stride == 0 || i + 1 == solved)
            output_format(output, "%c%.1f %.1f", i ? 'L' : 'M', per_task * (double)(i + 1),
                          -position(axis, curve.score->times[i]));
    output_text(output, "\"/>\n");
    for (size_t i = 0; i < solved && is_marked; i++)
        output_format(output, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\" fill=\"%s\"/>\n",
                      per_task * (double)(i + 1), -position(axis, curve.score->times[i]),
                      curve.colour);
    output_format(output, "<text x=\"%d\" y=\"%d\">", CACTUS_WIDTH + 46, legend_y + 4);
    escape_xml(output, curve.score->name);
    output_format(output, " (%s%zu)</text>\n", is_disqualified(curve.score) ? "out, " : "", solved);
}

void report_cactus(struct output *output, const struct standings *standings) {
    const size_t tasks = MAX(standings->campaign->tasks.count, 1);
    const size_t count = standings->ranking.count;
    const double per_task = CACTUS_WIDTH / (double)tasks;
    const struct time_axis axis = time_axis_of(standings, HEIGHT);
    size_t letters = strlen(standings->virtual_best.name);
    for (size_t i = 0; i < count; i++)
        letters = MAX(letters, strlen(standings->ranking.items[i].name));
    open_plot(output, "cactus", LEFT + CACTUS_WIDTH + 110 + LEGEND_LETTER * (int)letters,
              TOP + MAX(HEIGHT + BOTTOM, LEGEND_LINE * (int)(count + 2)));
    for (size_t solved = 0; solved <= tasks; solved += count_step(tasks))
        draw_x_tick(output, per_task * (double)solved, (double)solved);
    draw_time_ticks(output, &axis, CACTUS_WIDTH, false);
    draw_frame(output, CACTUS_WIDTH, "instances solved", "seconds for each", "");
    for (size_t i = count; i-- > 0;) {
        const struct score *score = &standings->ranking.items[i];
        const char *dashes = is_disqualified(score) ? "2 4" : i < COUNT_OF(colours) ? "" : "9 3";
        draw_curve(output, &axis, per_task, (struct curve){score, plot_colour(i), dashes, i});
    }
    draw_curve(output, &axis, per_task,
               (struct curve){&standings->virtual_best, "#222", "5 4", count});
    output_text(output, "</svg>\n");
}

struct time_axis scatter_axis(const struct standings *standings) {
    return time_axis_of(standings, HEIGHT - 2 * UNSOLVED_BAND);
}

double scatter_position(const struct time_axis *axis, const struct run *run) {
    return run->status == RUN_SOLVED ? position(axis, run_seconds(run))
                                     : axis->length + UNSOLVED_BAND;
}

void plot_scatter(struct output *output, const struct standings *standings) {
    const struct score *across = &standings->ranking.items[0];
    const struct score *up = standings->ranking.count > 1 ? across + 1 : across;
    const struct time_axis axis = scatter_axis(standings);
    open_plot(output, "scatter", LEFT + HEIGHT + TOP, TOP + HEIGHT + BOTTOM);
    output_format(output,
                  "<path d=\"M0 %dH%dV0H%.0fV%.0fH0\" fill=\"#f6ecec\"/>\n"
                  "<text x=\"6\" y=\"%d\" font-size=\"11\" fill=\"#777\">not solved</text>\n"
                  "<path d=\"M0 0L%d %d\" stroke=\"#999\" stroke-dasharray=\"5 4\"/>\n",
                  -HEIGHT, HEIGHT, axis.length, -axis.length, 11 - HEIGHT, HEIGHT, -HEIGHT);
    draw_time_ticks(output, &axis, HEIGHT, true);
    draw_frame(output, HEIGHT, across->name, up->name, " (seconds)");
    output_format(output, "<g fill=\"%s\" fill-opacity=\"0.5\">\n", plot_colour(0));
    for (size_t t = 0; t < standings->campaign->tasks.count; t++) {
        output_format(output, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\"><title>",
                      scatter_position(&axis, &standings_run(standings, across->entrant, t)->run),
                      -scatter_position(&axis, &standings_run(standings, up->entrant, t)->run));
        escape_xml(output, standings->campaign->tasks.items[t].name);
        output_text(output, "</title></circle>\n");
    }
    output_text(output, "</g></svg>\n");
}
