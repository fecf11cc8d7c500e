#include "grader/system/dealer.h"

#include <assert.h>

Dealer dealer_create(Arena *arena, int task_count, Ints starts, int worker_count) {
    Dealer dealer = {.arena = arena, .left = task_count, .worker_count = worker_count};
    for (int i = 0, first = 0; i <= starts.count; i++) {
        int end = i < starts.count ? starts.items[i] : task_count;
        if (end > first)
            PUSH(arena, dealer.subjects, {first, end - first});
        first = end;
    }
    return dealer;
}

static int next_subject(Dealer *dealer) {
    if (dealer->untouched < dealer->subjects.count)
        return dealer->untouched++;
    int longest = 0;
    for (int i = 0; i < dealer->subjects.count; i++)
        longest = dealer->subjects.items[i].count > dealer->subjects.items[longest].count ? i : longest;
    return longest;
}

/* Large hands save messages; they shrink towards the end, so that the workers finish together. */
Hand dealer_deal(Dealer *dealer, int *subject) {
    enum { LARGEST_HAND = 32, HANDS_FOR_WORKER = 8 };
    if (dealer->returned.count > 0)
        return (Hand){dealer->returned.items[--dealer->returned.count], 1};
    if (dealer->left == 0)
        return (Hand){0};
    assert(dealer->subjects.items);
    if (*subject == NONE || dealer->subjects.items[*subject].count == 0)
        *subject = next_subject(dealer);
    Hand *rest = &dealer->subjects.items[*subject];
    int size = int_min(LARGEST_HAND, 1 + dealer->left / (HANDS_FOR_WORKER * dealer->worker_count));
    Hand hand = {rest->first, int_min(size, rest->count)};
    *rest = (Hand){rest->first + hand.count, rest->count - hand.count};
    dealer->left -= hand.count;
    return hand;
}

void dealer_take_back(Dealer *dealer, Hand hand) {
    for (int task = hand.first + hand.count - 1; task >= hand.first; task--)
        PUSH(dealer->arena, dealer->returned, task);
}
