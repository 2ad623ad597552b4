#include "base/memo.h"

uint32_t memo_get_all(memo *known, const conllu_span *fields, size_t count, uint32_t *values,
                      memo_function *function, const void *context)
{
    uint32_t any = 0;
    for (size_t i = 0; i < count; i++)
        any |= values[i] = memo_get(known, fields[i], function, context);
    return any;
}
