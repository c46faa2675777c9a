#include "solvers/incidence/column_tree.h"

// Node 1 is the root, and node n has the children 2n and 2n + 1. A rectangle is listed at the few
// nodes that tile its columns, and unlisted lazily, by the next visit.
struct column_node {
    uint32_t live;
    uint32_t first_link;
    bool has_clear_leaf; // Some leaf under it is reached without passing another rectangle.
};

struct column_link {
    uint32_t rect, next; // Link 0 ends a list.
};

static inline bool is_clear(const struct column_tree *tree, uint32_t node) {
    return !tree->nodes[node].live && tree->nodes[node].has_clear_leaf;
}

// Returns whether that changed anything.
static inline bool refresh(struct column_tree *tree, uint32_t node) {
    const bool before = tree->nodes[node].has_clear_leaf;
    tree->nodes[node].has_clear_leaf = is_clear(tree, 2 * node) || is_clear(tree, 2 * node + 1);
    return tree->nodes[node].has_clear_leaf != before;
}

// For a node that has just got its first rectangle or lost its last.
static void refresh_above(struct column_tree *tree, uint32_t node) {
    for (node /= 2; node && refresh(tree, node) && !tree->nodes[node].live;)
        node /= 2;
}

bool column_tree_init(struct column_tree *tree, const struct box *boxes, int32_t columns,
                      struct arena *arena) {
    *tree = (struct column_tree){.boxes = boxes, .leaves = 1};
    while (tree->leaves < (uint32_t)columns)
        tree->leaves *= 2;
    tree->nodes = TAKE_ZEROED(arena, struct column_node, 2 * (size_t)tree->leaves);
    if (!tree->nodes)
        return false;
    for (uint32_t x = 0; x < (uint32_t)columns; x++)
        tree->nodes[tree->leaves + x].has_clear_leaf = true;
    for (uint32_t node = tree->leaves - 1; node > 0; node--)
        refresh(tree, node);
    return ARRAY_PUSH(&tree->links, (struct column_link){0});
}

void column_tree_free(struct column_tree *tree) {
    ARRAY_FREE(&tree->links);
    ARRAY_FREE(&tree->path);
}

static bool change_node(struct column_tree *tree, uint32_t node, uint32_t rect, bool inserting) {
    if (!inserting) {
        if (!--tree->nodes[node].live)
            refresh_above(tree, node);
        return true;
    }
    uint32_t link = tree->spare_link;
    if (link)
        tree->spare_link = tree->links.items[link].next;
    else if (ARRAY_PUSH(&tree->links, (struct column_link){0}))
        link = (uint32_t)tree->links.count - 1;
    else
        return false;
    tree->links.items[link] = (struct column_link){rect, tree->nodes[node].first_link};
    tree->nodes[node].first_link = link;
    if (!tree->nodes[node].live++)
        refresh_above(tree, node);
    return true;
}

static bool change(struct column_tree *tree, uint32_t rect, bool inserting) {
    const uint32_t begin = tree->leaves + (uint32_t)tree->boxes[rect].left;
    const uint32_t end = tree->leaves + (uint32_t)tree->boxes[rect].right;
    for (uint32_t low = begin, high = end; low < high; low = (low + 1) / 2, high /= 2)
        if ((low % 2 && !change_node(tree, low, rect, inserting)) ||
            (high % 2 && !change_node(tree, high - 1, rect, inserting)))
            return false;
    return true;
}

bool column_tree_insert(struct column_tree *tree, uint32_t rect) {
    return change(tree, rect, true);
}

void column_tree_remove(struct column_tree *tree, uint32_t rect) {
    change(tree, rect, false);
}

static bool push_live_rects(struct column_tree *tree, uint32_t node, int32_t y) {
    for (uint32_t *at = &tree->nodes[node].first_link; *at;) {
        const uint32_t index = *at;
        struct column_link *link = &tree->links.items[index];
        if (tree->boxes[link->rect].bottom > y) {
            if (!ARRAY_PUSH(&tree->path, link->rect))
                return false;
            at = &link->next;
        } else {
            *at = link->next;
            link->next = tree->spare_link;
            tree->spare_link = index;
        }
    }
    return true;
}

static int32_t first_clear_column(const struct column_tree *tree, uint32_t node) {
    while (node < tree->leaves)
        node = 2 * node + !is_clear(tree, 2 * node);
    return (int32_t)(node - tree->leaves);
}

bool column_tree_visit(struct column_tree *tree, int32_t y, int32_t left, int32_t right,
                       column_visitor *visit, void *context) {
    struct frame {
        uint32_t node;
        int32_t left, width;
        size_t above;
    } stack[64];
    stack[0] = (struct frame){1, 0, (int32_t)tree->leaves, 0};
    for (size_t depth = 1; depth;) {
        const struct frame at = stack[--depth];
        if (at.left >= right || at.left + at.width <= left)
            continue;
        tree->path.count = at.above;
        if (!push_live_rects(tree, at.node, y))
            return false;
        // A clear leaf has just the rectangles on the path, which all leaves under the node share.
        if (tree->nodes[at.node].has_clear_leaf) {
            if (!visit(context, (struct point){first_clear_column(tree, at.node), y}, &tree->path))
                return false;
            continue;
        }
        const int32_t half = at.width / 2;
        stack[depth++] = (struct frame){2 * at.node + 1, at.left + half, half, tree->path.count};
        stack[depth++] = (struct frame){2 * at.node, at.left, half, tree->path.count};
    }
    return true;
}
