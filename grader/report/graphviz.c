#include "grader/report/graphviz.h"

#include "core/base/map.h"
#include "grader/system/filter.h"

#include <stdlib.h>
#include <string.h>

enum { POINTS_PER_INCH = 72, MOST_OUTPUT = 64 << 20 };

struct Graphviz {
    Arena *arena;
    bool has_failed;
    Names sources;
    Strings layouts; /* for each source that `dot` has answered, in its format `plain` */
};

Graphviz *graphviz_create(Arena *arena) {
    Graphviz *graphviz = NEW(arena, Graphviz);
    graphviz->arena = arena;
    return graphviz;
}

/* The arrow from nowhere starts at the node after the last. A label is an empty box of the right size. */
static const char *source_of(Arena *arena, const Graph *graph) {
    Buffer out = {.arena = arena};
    buffer_add(&out, "digraph{rankdir=LR;ranksep=.3;node[shape=circle,fixedsize=true,label=\"\"];");
    for (int node = 0; node < graph->diameters.count; node++)
        buffer_format(&out, "%d[width=%.2f];", node, (double)graph->diameters.items[node] / POINTS_PER_INCH);
    buffer_format(&out, "%d[shape=point,width=.01];%d->0;", graph->diameters.count, graph->diameters.count);
    EACH (arc, graph->arcs)
        buffer_format(&out,
                      "%d->%d[label=<<table fixedsize=\"true\" width=\"%d\" "
                      "height=\"%d\"><tr><td></td></tr></table>>];",
                      arc->from, arc->to, arc->width, arc->height);
    buffer_add(&out, "}\n");
    return buffer_text(&out);
}

void graphviz_prepare(Graphviz *g, Arena *arena, Graphs graphs) {
    static const char ending[] = "stop\n";
    Buffer input = {.arena = arena};
    for (int i = 0; i < graphs.count && !g->has_failed; i++) {
        const char *source = source_of(arena, &graphs.items[i]);
        if (names_find(&g->sources, source) == NONE) {
            names_add(g->arena, &g->sources, text_copy(g->arena, source, strlen(source)));
            buffer_add(&input, source);
        }
    }
    Buffer output = {.arena = arena};
    if (input.size == 0 || filter_run((const char *const[]){"dot", "-Tplain", NULL}, buffer_bytes(&input),
                                      &output, MOST_OUTPUT) != FILTER_DONE)
        output.size = 0;
    for (const char *text = output.data, *end; output.size > 0 && (end = strstr(text, ending));
         text = end + strlen(ending))
        PUSH(g->arena, g->layouts, text_copy(g->arena, text, (size_t)(end - text)));
    g->has_failed = g->layouts.count != g->sources.list.count;
}

/* 0 past the last word. */
static double number_at(Strings words, int index) {
    return index < words.count ? strtod(words.items[index], NULL) : 0;
}

static Point point_at(Strings words, int index, const GraphLayout *layout) {
    return (Point){number_at(words, index) * POINTS_PER_INCH,
                   layout->size.y - number_at(words, index + 1) * POINTS_PER_INCH};
}

/* edge FROM TO COUNT X Y… LABEL X Y */
static void read_edge(Arena *arena, Strings words, const Graph *graph, GraphLayout *layout) {
    int arc = 0;
    while (arc < graph->arcs.count && (graph->arcs.items[arc].from != (int)number_at(words, 1) ||
                                       graph->arcs.items[arc].to != (int)number_at(words, 2)))
        arc++;
    Route *route = &layout->routes[arc];
    int count = int_min((int)number_at(words, 3), words.count / 2);
    for (int i = 0; i < count; i++)
        PUSH(arena, route->curve, point_at(words, 4 + 2 * i, layout));
    route->label = point_at(words, 5 + 2 * count, layout);
}

bool graphviz_layout(const Graphviz *g, Arena *arena, const Graph *graph, GraphLayout *layout) {
    int known = g->has_failed ? NONE : names_find(&g->sources, source_of(arena, graph));
    if (known == NONE)
        return false;
    *layout = (GraphLayout){.nodes = NEW_ARRAY(arena, Point, graph->diameters.count),
                            .routes = NEW_ARRAY(arena, Route, graph->arcs.count + 1)};
    Strings lines = text_split(arena, g->layouts.items[known], "\n");
    EACH (line, lines) {
        Strings words = text_split(arena, *line, " ");
        int node = (int)number_at(words, 1);
        if (text_starts_with(*line, "graph "))
            layout->size =
                (Point){number_at(words, 2) * POINTS_PER_INCH, number_at(words, 3) * POINTS_PER_INCH};
        else if (text_starts_with(*line, "node ") && node >= 0 && node < graph->diameters.count)
            layout->nodes[node] = point_at(words, 2, layout);
        else if (text_starts_with(*line, "edge "))
            read_edge(arena, words, graph, layout);
    }
    for (int arc = 0; arc <= graph->arcs.count; arc++)
        if (layout->routes[arc].curve.count < 4)
            return false;
    return true;
}
