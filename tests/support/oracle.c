#include "tests/support/oracle.h"

#include <string.h>

static Strings words_of_body(Arena *arena, const Names *words, Form body, int max_length) {
    Names so_far = {0};
    names_add(arena, &so_far, "");
    EACH (symbol, body) {
        Names longer = {0};
        EACH (prefix, so_far.list)
            EACH (suffix, words[*symbol].list)
                if ((int)(strlen(*prefix) + strlen(*suffix)) <= max_length)
                    names_add(arena, &longer, text_format(arena, "%s%s", *prefix, *suffix));
        so_far = longer;
    }
    return so_far.list;
}

const Names *oracle_words_by_symbol(Arena *arena, const Grammar *g, int max_length) {
    Names *words = NEW_ARRAY(arena, Names, g->symbols.count);
    for (Symbol symbol = 0; symbol < g->symbols.count; symbol++)
        if (!is_variable(g, symbol))
            names_add(arena, &words[symbol], symbol_name(g, symbol));
    for (bool grew = true; grew;) {
        grew = false;
        EACH (rule, g->rules) {
            Arena *scratch = arena_create();
            int before = words[rule->head].list.count;
            Strings derived = words_of_body(scratch, words, rule->body, max_length);
            EACH (word, derived)
                names_add(arena, &words[rule->head], *word);
            grew |= words[rule->head].list.count > before;
            arena_destroy(scratch);
        }
    }
    return words;
}

Strings oracle_words(Arena *arena, const Grammar *g, int max_length) {
    Strings words = oracle_words_by_symbol(arena, g, max_length)[g->start].list;
    strings_sort(&words);
    return words;
}

bool oracle_accepts(Arena *arena, const Pda *pda, Acceptance acceptance, const char *word, int max_stack) {
    /* A configuration is its state, the letters read, and then its stack from the top. */
    ARRAY(Ints) queue = {0};
    Map seen = {0};
    int first[] = {pda->start, 0, pda->bottom};
    PUSH(arena, queue, {.items = first, .count = pda->bottom == NONE ? 2 : 3});
    for (int next = 0; next < queue.count; next++) {
        Ints now = queue.items[next];
        Ints stack = ints_slice(now, 2, now.count);
        if (!word[now.items[1]] &&
            (acceptance == ACCEPT_FINAL ? pda_is_final(pda, now.items[0]) : stack.count == 0))
            return true;
        EACH (move, pda->moves) {
            int place[] = {move->to, now.items[1]};
            bool applies = move->from == now.items[0] && ints_start_with(stack, move->pop);
            EACH (letter, move->read)
                applies = applies && word[place[1]] && word[place[1]++] == *pda->inputs.list.items[*letter];
            if (!applies || stack.count - move->pop.count + move->push.count > max_stack)
                continue;
            Ints after =
                ints_concat(arena, (Ints){.items = place, .count = 2},
                            ints_concat(arena, move->push, ints_slice(stack, move->pop.count, stack.count)));
            int *is_seen = map_ints_entry(arena, &seen, after);
            if (*is_seen == NONE)
                PUSH(arena, queue, after);
            *is_seen = 1;
        }
    }
    return false;
}

Strings all_words(Arena *arena, const char *letters, int max_length) {
    Strings words = {0};
    PUSH(arena, words, "");
    for (int next = 0; next < words.count && (int)strlen(words.items[next]) < max_length; next++)
        for (const char *letter = letters; *letter; letter++)
            PUSH(arena, words, text_format(arena, "%s%c", words.items[next], *letter));
    return words;
}
