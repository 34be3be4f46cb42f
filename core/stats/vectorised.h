#pragma once

#include <cstdlib> // defines __GLIBC__

// Compiles a function for AVX2 as well, and lets the loader choose. AVX2 has no fused multiply-add, so both
// versions give the same digits. GCC assumes that such a function does not throw.
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__) &&                       \
    !defined(__SANITIZE_THREAD__)
#define MIARA_VECTORISED [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define MIARA_VECTORISED
#endif
