#include "grader/kinds/decide_text.h"

#include "core/notation/declarations.h"

/* The words that name each property, and its opposite. */
static const struct {
    const char *property;
    const char *opposite;
} names[] = {
    [QUESTION_EMPTY] = {"empty vacio", "nonempty"},
    [QUESTION_FINITE] = {"finite finito", "infinite infinito"},
    [QUESTION_MEMBER] = {"belongs belong pertenece member in", ""},
    [QUESTION_DETERMINISTIC] = {"deterministic determinista deterministico", "nondeterministic"},
    [QUESTION_LL1] = {"ll ll1", ""},
    [QUESTION_SLR] = {"slr slr1", ""},
    [QUESTION_LALR] = {"lalr lalr1", ""},
    [QUESTION_LR1] = {"lr lr1", ""},
};

static const char *const negations = "no not non isn isn't doesn doesn't";

/* A statement counts only if it has no other words than these, which keep it to the given and the word. */
static const char *const neutral_words =
    "but pero the this it is does t to of a an so thus hence therefore then language grammar automaton pda "
    "word "
    "string "
    "el la lo al es un una esta este por tanto luego entonces asi que lenguaje gramatica automata palabra "
    "cadena si l g w 1";

static const char *const answer_words = "answer respuesta conclusion result resultado r";

/* What a clause says by naming the property. */
static Said stated(Arena *arena, const Problem *problem, Span clause) {
    const char *subject =
        problem->question == QUESTION_MEMBER ? word_text(arena, problem->word, problem->alphabet) : "";
    bool is_named = problem->question == QUESTION_MEMBER && span_has_any(clause, "∈∉");
    bool is_denied = span_has_any(clause, "∉");
    Strings words = words_of(arena, clause);
    EACH (word, words) {
        bool is_opposite = text_in_list(*word, names[problem->question].opposite);
        if (is_opposite || text_in_list(*word, names[problem->question].property))
            is_named = true;
        else if (text_in_list(*word, negations))
            is_denied = !is_denied;
        else if (!text_in_list(*word, neutral_words) && !text_equal(*word, subject))
            return SAID_NOTHING;
        is_denied ^= is_opposite;
    }
    if (!is_named)
        return SAID_NOTHING;
    /* A first `a` is a word or a variable rather than an article, and "Empty language" is a title. */
    bool is_about_another = words.count > 0 && text_equal(words.items[0], "a") && !text_equal(subject, "a");
    bool is_title = words.count > 1 && problem->question <= QUESTION_FINITE &&
                    text_in_list(words.items[0], names[problem->question].property);
    if (is_about_another || is_title)
        return SAID_NOTHING;
    return is_denied ? SAID_NO : SAID_YES;
}

/* What a clause says outright: "yes", "no lo es", "so the answer is no". */
static Said said_outright(Arena *arena, Span clause) {
    Strings words = words_of(arena, clause);
    int first = mentions(arena, clause, answer_words) ? words.count - 1 : 0;
    if (words.count == 0)
        return SAID_NOTHING;
    const char *word = words.items[first];
    bool is_accented = text_equal(word, "si") && span_has_any(span_slice(span_trim(clause), 0, 2), "íÍ");
    if (text_equal(word, "yes") || is_accented)
        return SAID_YES;
    for (int i = first + 1; i < words.count; i++)
        if (!text_in_list(words.items[i], "it is does t not isn isn't doesn doesn't lo es"))
            return SAID_NOTHING;
    if (text_in_list(word, "si sim true verdadero cierto"))
        return SAID_YES;
    return text_in_list(word, "no nao false falso") ? SAID_NO : SAID_NOTHING;
}

static Spans clauses_of(Arena *arena, Span sentence) {
    static const char *const breaks[] = {",",   ";",         ":",       "\t",       "\x1F",   " (",
                                         " - ", " because ", " since ", " porque ", " pues ", " ya que "};
    Spans clauses = {0};
    int start = 0;
    for (int at = 0; at < sentence.count; at++) {
        for (int i = 0; i < COUNT_OF(breaks) && at >= start; i++) {
            int length = span_match(sentence, at, breaks[i]);
            if (length > 0) {
                PUSH(arena, clauses, span_slice(sentence, start, at));
                start = at + length;
            }
        }
    }
    PUSH(arena, clauses, span_from(sentence, start));
    return clauses;
}

/* An unaccented "si" with more words in its clause may be "if". */
static bool is_conditional(Arena *arena, Spans clauses) {
    EACH (clause, clauses) {
        bool may_be_if = clauses.count > 1 && mentions(arena, *clause, "si") && count_words(*clause) > 1 &&
                         said_outright(arena, *clause) == SAID_NOTHING;
        if (may_be_if || mentions(arena, *clause, "if when cuando suppose assume supongamos otherwise"))
            return true;
    }
    return false;
}

/* `is_awaited` if a yes or no at its start would be the answer, and not one to a question on the way. */
static unsigned said_in_sentence(Arena *arena, const Problem *problem, Span sentence, bool is_awaited) {
    Spans clauses = clauses_of(arena, sentence);
    bool is_asserted = !is_conditional(arena, clauses);
    unsigned said = SAID_NOTHING;
    EACH (clause, clauses) {
        bool names_answer = mentions(arena, *clause, answer_words);
        if (is_awaited || (names_answer && is_asserted))
            said |= said_outright(arena, *clause);
        /* "Finite: no" */
        bool is_label = clause != &LAST(clauses) && said_outright(arena, clause[1]) != SAID_NOTHING;
        Said statement = is_asserted ? stated(arena, problem, *clause) : SAID_NOTHING;
        if (!is_label)
            said |= statement;
        is_awaited = names_answer || (is_label && statement == SAID_YES);
    }
    return said;
}

Said read_yes_or_no(Arena *arena, const Problem *problem, Spans lines) {
    unsigned said = SAID_NOTHING;
    EACH (written, lines) {
        Span line = strip_list_marker(*written);
        bool is_awaited = true;
        for (int start = 0, end = 0; end <= line.count; end++) {
            if (end < line.count && !utf8_contains(".!?", span_at(line, end)))
                continue;
            Span sentence = span_slice(line, start, end);
            bool is_question = span_at(line, end) == '?';
            if (!is_question)
                said |= said_in_sentence(arena, problem, sentence, is_awaited);
            is_awaited = is_question && stated(arena, problem, sentence) == SAID_YES;
            start = end + 1;
        }
    }
    return (Said)said;
}
