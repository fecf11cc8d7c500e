/* Induction on the rules: a search, in each direction, for an argument that one start symbol's words are
 * among the other's. It goes depth first, with the goals above as hypotheses, and starts again with more
 * freedom each time that it fails. Samples steer it, and argument.c alone decides whether it has found a
 * proof. */
#include "core/proof/descent.h"
#include "core/proof/goals.h"
#include "core/proof/method.h"
#include "core/proof/tidy.h"
#include "core/transform/analysis.h"

enum { MOST_FREEDOM = 12, MOST_DEPTH = 120, LARGEST_PAIR = 3000, STEPS_FOR_CHECKING = 20000000 };

typedef struct {
    Goals goals;
    int round; /* the freedom of a goal that starts afresh */
    int depth;
} Search;

typedef struct {
    Step step;
    int price; /* in freedom */
    int score; /* lower ones are tried first */
    int arrival;
} Option;

typedef ARRAY(Option) Options;

static void propose_cases(Goals *goals, int number, Steps *steps) {
    Goal goal = goals->goals.items[number];
    Form left = form_of(goals->samples, goal.left);
    for (int at = 0; at < left.count; at++)
        if (cases_of(goals->vocabulary, left.items[at]).count > 0)
            PUSH(goals->arena, *steps, {.sort = STEP_CASES, .from = at});
}

/* The premises of a step by cases are made only when it is tried. A false one refutes the goal. */
static bool fill_cases(Goals *goals, Goal goal, Step *step) {
    Form left = form_of(goals->samples, goal.left);
    EACH (body, cases_of(goals->vocabulary, left.items[step->from])) {
        Phrase part =
            phrase_of(goals->samples, form_with(goals->arena, left, step->from, step->from + 1, *body));
        int premise = goal_for(goals, part, goal.right);
        if (goals->goals.items[premise].state == GOAL_FALSE)
            return false;
        PUSH(goals->arena, step->premises, premise);
    }
    return true;
}

static int foreign_count(const Goals *goals, Form form) {
    int count = 0;
    EACH (symbol, form)
        count += !is_union(goals->vocabulary, *symbol) && !bitset_has(goals->wanted, *symbol);
    return count;
}

static int difficulty(const Goals *goals, int number) {
    const Claim *claim = &goals->argument.claims.items[number];
    return 4 * claim->left.count + 2 * foreign_count(goals, claim->left) +
           form_size(goals->vocabulary, claim->right);
}

static bool is_first_for_its_left(const Goals *goals, int number) {
    EACH (other, goals->assumed)
        if (*other != number && goals->goals.items[*other].state == GOAL_OPEN &&
            goals->goals.items[*other].left == goals->goals.items[number].left)
            return false;
    return true;
}

static Option rate(const Search *s, int number, Step step) {
    const Goals *goals = &s->goals;
    Option option = {.step = step};
    Form left = goals->argument.claims.items[number].left;
    int own = difficulty(goals, number);
    if (step.sort == STEP_CASES) {
        bool is_inner = step.from > 0 && step.from < left.count - 1;
        bool of_union = is_union(goals->vocabulary, left.items[step.from]);
        option.price = of_union ? 0 : left.count > 1 || !is_first_for_its_left(goals, number);
        option.score = left.count == 1 || of_union ? 1 : 2 * own + is_inner;
        return option;
    }
    EACH (premise, step.premises) {
        GoalState state = goals->goals.items[*premise].state;
        if (state == GOAL_OPEN || state == GOAL_PROVED)
            continue;
        int theirs = difficulty(goals, *premise);
        Form form = goals->argument.claims.items[*premise].left;
        option.score += theirs;
        bool is_simpler = form.count < left.count || theirs < own;
        option.price = int_max(option.price, state == GOAL_FALSE ? MOST_FREEDOM + 1 : !is_simpler);
    }
    return option;
}

static int compare_options(const void *a, const void *b) {
    const Option *first = a;
    const Option *second = b;
    return first->score != second->score ? int_order(first->score, second->score)
                                         : int_order(first->arrival, second->arrival);
}

static Options options_for(Search *s, int number, int freedom) {
    Goals *goals = &s->goals;
    if (!goals->goals.items[number].has_steps) {
        Steps steps = {0};
        propose_splits(goals, goals->goals.items[number], &steps);
        propose_cuts(goals, goals->goals.items[number], &steps);
        propose_cases(goals, number, &steps);
        goals->goals.items[number].steps = steps;
        goals->goals.items[number].has_steps = true;
    }
    Steps steps = goals->goals.items[number].steps;
    steps.capacity = 0;
    propose_hypotheses(goals, goals->goals.items[number], &steps);
    Options options = {0};
    for (int i = 0; i < steps.count; i++) {
        Option option = rate(s, number, steps.items[i]);
        option.arrival = i;
        if (option.price <= freedom)
            PUSH(goals->arena, options, option);
    }
    budget_spend(goals->budget, 30 * steps.count);
    SORT(options, compare_options);
    return options;
}

/* Withdraws the goal at `position` of the assumptions, and the later ones that rest on it. */
static void withdraw(Goals *goals, int position, GoalState state) {
    Ints *assumed = &goals->assumed;
    goals->goals.items[assumed->items[position]].state = state;
    goals->argument.claims.items[assumed->items[position]].step = (Step){0};
    for (bool changed = true; changed;) {
        changed = false;
        int kept = position;
        for (int i = position; i < assumed->count; i++) {
            int number = assumed->items[i];
            Step *step = &goals->argument.claims.items[number].step;
            bool stands = step->sort != STEP_NONE;
            EACH (premise, step->premises)
                stands &= goals->goals.items[*premise].state == GOAL_OPEN ||
                          goals->goals.items[*premise].state == GOAL_PROVED;
            if (stands) {
                assumed->items[kept++] = number;
            } else if (step->sort != STEP_NONE) {
                *step = (Step){0};
                goals->goals.items[number].state = GOAL_WAITING;
                changed = true;
            }
        }
        budget_spend(goals->budget, 4 * (assumed->count - position));
        assumed->count = kept;
    }
}

static bool attempt(Search *s, int number, int freedom);

static bool take_step(Search *s, int number, Step step, int freedom) {
    Goals *goals = &s->goals;
    EACH (premise, step.premises) {
        const Goal *goal = &goals->goals.items[*premise];
        if (goal->state == GOAL_FALSE || (goal->state == GOAL_WAITING && goal->failed_with >= freedom &&
                                          form_of(goals->samples, goal->left).count > 1))
            return false;
    }
    goals->argument.claims.items[number].step = step;
    if (!descends(&goals->argument, number))
        return false;
    EACH (premise, step.premises)
        if (!attempt(s, *premise, freedom))
            return false;
    return true;
}

static GoalState try_options(Search *s, int number, int freedom) {
    Goals *goals = &s->goals;
    Options options = options_for(s, number, freedom);
    EACH (option, options) {
        Step step = option->step;
        if (step.sort == STEP_CASES && !fill_cases(goals, goals->goals.items[number], &step))
            return GOAL_FALSE;
        if (take_step(s, number, step, freedom - option->price))
            return GOAL_PROVED;
        for (int i = 0; step.sort == STEP_CASES && i < step.premises.count; i++)
            if (goals->goals.items[step.premises.items[i]].state == GOAL_FALSE)
                return GOAL_FALSE;
        if (budget_is_spent(goals->budget))
            break;
    }
    return GOAL_WAITING;
}

static bool attempt(Search *s, int number, int freedom) {
    Goals *goals = &s->goals;
    Goal goal = goals->goals.items[number];
    if (goal.state != GOAL_WAITING)
        return goal.state != GOAL_FALSE;
    Form left = form_of(goals->samples, goal.left);
    if (left.count == 1 && is_first_for_its_left(goals, number))
        freedom = s->round;
    if (goal.failed_with >= freedom || s->depth == MOST_DEPTH || left.count > LONGEST_CHARTED ||
        budget_is_spent(goals->budget))
        return false;
    sample_phrase(goals->samples, goal.left);
    if (!seems_within(goals->samples, goal.left, goal.right)) {
        goals->goals.items[number].state = GOAL_FALSE;
        return false;
    }
    int position = goals->assumed.count;
    PUSH(goals->arena, goals->assumed, number);
    goals->goals.items[number].state = GOAL_OPEN;
    s->depth++;
    GoalState state = try_options(s, number, freedom);
    s->depth--;
    if (state == GOAL_PROVED) {
        goals->goals.items[number].state = GOAL_PROVED;
        return true;
    }
    goals->goals.items[number].failed_with = freedom;
    withdraw(goals, position, state);
    return false;
}

/* Makes the search aim at the symbols that `start` reaches. */
static void aim_at(Goals *goals, Symbol start) {
    Grammar from_start = *goals->vocabulary->g;
    from_start.start = start;
    goals->wanted = reachable_symbols(goals->arena, &from_start);
    goals->variables.count = 0;
    for (int wanted = 1; wanted >= 0; wanted--)
        EACH (variable, goals->vocabulary->order)
            if (bitset_has(goals->wanted, *variable) == wanted)
                PUSH(goals->arena, goals->variables, phrase_of_symbol(goals, *variable));
}

/* Whether every word of `inner`, the empty one aside, is a word of `outer`. */
static bool prove_within(Search *s, Symbol inner, Symbol outer) {
    Goals *goals = &s->goals;
    Ints right = ints_single(goals->arena, phrase_of_symbol(goals, outer));
    if (goals->vocabulary->meanings.items[inner].is_nullable &&
        !goals->vocabulary->meanings.items[outer].is_nullable)
        PUSH(goals->arena, right, phrase_of(goals->samples, (Form){0}));
    int theorem = goal_for(goals, phrase_of_symbol(goals, inner), phrase_of_union(goals, right));
    aim_at(goals, outer);
    for (s->round = 0; s->round <= MOST_FREEDOM; s->round++) {
        if (attempt(s, theorem, s->round)) {
            Argument found = goals->argument;
            found.budget = &(Budget){STEPS_FOR_CHECKING};
            return argument_proves(&found, theorem);
        }
    }
    return false;
}

Proof prove_by_induction(Arena *arena, const ProofTask *task, Budget *budget) {
    if (!task->target || task->answer->rules.count == 0 || task->target->rules.count == 0)
        return (Proof){0};
    GrammarPair pair = pair_grammars(arena, inline_variables(arena, task->answer),
                                     inline_variables(arena, task->target), budget);
    if (grammar_size(pair.g) > LARGEST_PAIR)
        return (Proof){0};
    Vocabulary *vocabulary = vocabulary_create(arena, pair.g);
    Samples *samples = samples_create(vocabulary, pair.starts[0], pair.starts[1], budget);
    bool same = true;
    for (int side = 0; side < 2 && same; side++) {
        Search s = {.goals = {.arena = arena,
                              .budget = budget,
                              .vocabulary = vocabulary,
                              .samples = samples,
                              .argument = {vocabulary, budget}}};
        same = prove_within(&s, pair.starts[side], pair.starts[1 - side]);
    }
    return (Proof){.outcome = same ? PROOF_OF_SAME : PROOF_NOT_FOUND};
}
