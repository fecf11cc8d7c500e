#include "core/parse/ll1.h"

#include "core/transform/analysis.h"

Ll1Table ll1_table(Arena *arena, const Grammar *g) {
    Ll1Table table = {.sets = lookahead_compute(arena, g),
                      .predict = NEW_ARRAY(arena, Bitset, g->rules.count)};
    for (int index = 0; index < g->rules.count; index++) {
        const Rule *rule = &g->rules.items[index];
        table.predict[index] = first_of(arena, &table.sets, rule->body);
        if (form_within(rule->body, table.sets.nullable))
            bitset_unite(table.predict[index], table.sets.follow[rule->head]);
    }
    return table;
}

Ints ll1_cell(Arena *arena, const Ll1Table *table, Symbol variable, Symbol lookahead) {
    Ints rules = {0};
    EACH (rule, rules_of(table->sets.g, variable))
        if (bitset_has(table->predict[*rule], lookahead))
            PUSH(arena, rules, *rule);
    return rules;
}

bool ll1_is_sync(const Ll1Table *table, Symbol variable, Symbol lookahead) {
    EACH (rule, rules_of(table->sets.g, variable))
        if (bitset_has(table->predict[*rule], lookahead))
            return false;
    return bitset_has(table->sets.follow[variable], lookahead);
}

Ll1Conflicts ll1_conflicts(Arena *arena, const Ll1Table *table) {
    const Grammar *g = table->sets.g;
    Ll1Conflicts conflicts = {0};
    for (Symbol variable = 0; variable < g->symbols.count; variable++) {
        if (rules_of(g, variable).count < 2)
            continue;
        int *holder = ints_filled(arena, end_marker(g) + 1, NONE);
        EACH (rule, rules_of(g, variable)) {
            Ints columns = bitset_members(arena, table->predict[*rule]);
            bool reported = false;
            EACH (column, columns) {
                if (holder[*column] == NONE) {
                    holder[*column] = *rule;
                } else if (!reported) {
                    PUSH(arena, conflicts, {holder[*column], *rule, *column});
                    reported = true;
                }
            }
        }
    }
    return conflicts;
}
