/* Advice that the driver's messages and the algorithms' findings word alike. */
#ifndef BASE_REMEDY_H
#define BASE_REMEDY_H

/* Ends a message about bytes that are not text. */
#define ENCODING_REMEDY "; name the input's encoding with --encoding"

#endif
