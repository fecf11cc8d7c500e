#include "grader/system/hash.h"

#include <sha2.h>

const char *hash_of(Arena *arena, Bytes bytes) {
    return SHA256Data((const uint8_t *)bytes.data, bytes.size,
                      NEW_ARRAY(arena, char, SHA256_DIGEST_STRING_LENGTH));
}
