#include "core/transform/determinism.h"

static bool are_compatible(Ints a, Ints b) {
    return ints_start_with(a, b) || ints_start_with(b, a);
}

int clashing_move(const Pda *pda, int move) {
    const Move *own = &pda->moves.items[move];
    for (int earlier = 0; earlier < move; earlier++) {
        const Move *other = &pda->moves.items[earlier];
        if (other->from != own->from || !are_compatible(other->read, own->read) ||
            !are_compatible(other->pop, own->pop))
            continue;
        bool is_repeat = other->to == own->to && ints_equal(other->read, own->read) &&
                         ints_equal(other->pop, own->pop) && ints_equal(other->push, own->push);
        if (!is_repeat)
            return earlier;
    }
    return NONE;
}

int first_clash(const Pda *pda) {
    for (int move = 0; move < pda->moves.count; move++)
        if (clashing_move(pda, move) != NONE)
            return move;
    return NONE;
}
