#include "base/mistake.h"

#include <stdarg.h>

bool mistake_is(mistake *why, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(why->text, sizeof why->text, format, arguments);
    va_end(arguments);
    return false;
}
