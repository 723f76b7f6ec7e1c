/* The choice, at run time, between the portable copy of some kernels and that for AVX2. */
#ifndef WF_BASE_INSTRUCTIONS_H
#define WF_BASE_INSTRUCTIONS_H

#include "solver/weakflow.h"

/* Whether the library has kernels for AVX2, the processor can run them, and they are wanted. */
bool wf_uses_avx2(wf_instructions wanted);

/* The address of the table NAME_avx2 or NAME_portable. */
#ifdef HAVE_AVX2_KERNELS
#define WF_BEST_TABLE(name, wanted) (wf_uses_avx2(wanted) ? &name##_avx2 : &name##_portable)
#else
#define WF_BEST_TABLE(name, wanted) ((void)(wanted), &name##_portable)
#endif

#endif
