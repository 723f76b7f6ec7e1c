AC_INIT([weakflow], [0.1.0])
AC_CONFIG_SRCDIR([solver/weakflow.h])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects no-define tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
m4_ifndef([PKG_PROG_PKG_CONFIG], [m4_fatal([pkg-config is missing (Debian: pkg-config)])])
PKG_PROG_PKG_CONFIG

dnl Every library is looked for before giving up, so that one message names all that is missing.
missing=
AC_DEFUN([WF_MISSING], [missing="$missing
  $1 (Debian: $2)"])

AC_SEARCH_LIBS([sqrt], [m])

dnl WF_IF_OPENMP_CANNOT_PAUSE(IF-SO)
dnl The program must stop its threads before it forks.
AC_DEFUN([WF_IF_OPENMP_CANNOT_PAUSE],
         [user_CFLAGS=$CFLAGS
          CFLAGS="$CFLAGS $OPENMP_CFLAGS"
          AC_LINK_IFELSE([AC_LANG_SOURCE([[
#ifdef _OPENMP
#include <omp.h>
int main(void) { return (&omp_pause_resource_all)(omp_pause_soft); }
#else
int main(void) { return 0; }
#endif
]])], [CFLAGS=$user_CFLAGS], [CFLAGS=$user_CFLAGS; $1])])

AC_OPENMP
WF_IF_OPENMP_CANNOT_PAUSE(
  [AC_MSG_WARN([this OpenMP lacks omp_pause_resource_all; threads need GCC 9, Clang 9 or later])
   OPENMP_CFLAGS=])
dnl The user's own flags may still turn it on.
WF_IF_OPENMP_CANNOT_PAUSE(
  [WF_MISSING([OpenMP with omp_pause_resource_all, or else CFLAGS without OpenMP], [gcc 9 or later])])
AS_IF([test -z "$OPENMP_CFLAGS" && test "$ac_cv_prog_c_openmp" != "none needed"],
      [AC_MSG_WARN([without OpenMP each solve has one thread (Debian, for clang: libomp-dev)])
       OPENMP_CFLAGS=-Wno-unknown-pragmas])

dnl WF_TRY_FLAGS(FLAGS, IF-ACCEPTED, [PROGRAM])
dnl Clang objects to an unknown --param only when it compiles without linking.
AC_DEFUN([WF_TRY_FLAGS],
         [user_CFLAGS=$CFLAGS
          CFLAGS="$CFLAGS -Werror $1"
          AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [$3])], [AC_LINK_IFELSE([], [$2])])
          CFLAGS=$user_CFLAGS])

AC_ARG_VAR([KERNEL_CFLAGS], [more C compiler flags for the solver alone, before CFLAGS])
dnl The kernels' loops must unroll, and their arrays become scalars.
dnl No flag lets the compiler reorder sums or ignore NaN.
for flag in -fno-math-errno -fno-signed-zeros -fcx-limited-range -mstringop-strategy=vector_loop \
    --param=max-completely-peeled-insns=2000 \
    --param=sra-max-scalarization-size-Ospeed=4096 --param=dse-max-object-size=8192; do
  WF_TRY_FLAGS([$flag], [KERNEL_CFLAGS="$KERNEL_CFLAGS $flag"])
done
WF_TRY_FLAGS([-mavx2 -mfma -ffp-contract=fast],
             [AVX2_CFLAGS="-DWF_AVX2 -mavx2 -mfma -ffp-contract=fast"
              AC_DEFINE([HAVE_AVX2_KERNELS])],
             [return __builtin_cpu_supports("avx2");])
AC_SUBST([AVX2_CFLAGS])
AM_CONDITIONAL([AVX2_KERNELS], [test -n "$AVX2_CFLAGS"])

dnl SuiteSparse 5 has no pkg-config file, and distributions disagree on its headers' folder.
for folder in "$prefix/include" /usr/local/include /usr/include; do
  AS_IF([test -d "$folder/suitesparse"], [UMFPACK_CFLAGS="-isystem $folder/suitesparse"; break])
done
AC_SUBST([UMFPACK_CFLAGS])
user_CPPFLAGS=$CPPFLAGS
CPPFLAGS="$CPPFLAGS $UMFPACK_CFLAGS"
AC_CHECK_HEADER([umfpack.h], [AC_SEARCH_LIBS([umfpack_dl_wsolve], [umfpack], [have_umfpack=yes])])
CPPFLAGS=$user_CPPFLAGS
AS_IF([test "$have_umfpack" != yes], [WF_MISSING([UMFPACK, from SuiteSparse], [libsuitesparse-dev])])

dnl GSL's own CBLAS comes last: linked ahead of a tuned one, it would serve UMFPACK too.
AC_SEARCH_LIBS([cblas_dgemm], [openblas blas gslcblas])
AC_CHECK_FUNCS([openblas_get_parallel mallopt malloc_trim])
dnl Of the functions that are used, this is the newest.
AC_CHECK_DECL([gsl_stats_select], [AC_SEARCH_LIBS([gsl_stats_select], [gsl], [have_gsl=yes])], [],
              [#include <gsl/gsl_statistics_double.h>])
AS_IF([test "$have_gsl" != yes], [WF_MISSING([GSL 2.5 or later], [libgsl-dev])])

dnl WF_IF_OPENBLAS_IS_SERIAL(LIBS, IF-SO, [IF-NOT])
dnl It runs a program, since the library that is loaded need not be the one that was linked.
AC_DEFUN([WF_IF_OPENBLAS_IS_SERIAL],
         [user_LIBS=$LIBS
          LIBS="$1 $LIBS"
          AC_RUN_IFELSE([AC_LANG_PROGRAM([int openblas_get_parallel(void);],
                                         [return openblas_get_parallel();])],
                        [$2], [$3], [$3])
          LIBS=$user_LIBS])

dnl The program has its own jobs and threads, and an OpenBLAS with threads only costs it time and
dnl memory. Debian keeps each variant in a folder of its own, and loads a threaded one by default.
dnl A run path serves only the libraries that the program names itself, so it also names the two
dnl that UMFPACK loads. These flags stay out of LIBS, and so out of weakflow.pc: Debian's serial
dnl OpenBLAS has no locks, and a user's program may call the solver from several threads.
AC_ARG_WITH([serial-openblas],
            [AS_HELP_STRING([--without-serial-openblas],
                            [link the program to the default OpenBLAS, though it has threads])])
AS_IF([test "$ac_cv_search_cblas_dgemm" = -lopenblas && test "$with_serial_openblas" != no],
      [library=$($CC -print-file-name=openblas-serial/libopenblas.so)
       AS_IF([test -f "$library"],
             [folder=$(cd "$(dirname "$library")" && pwd -P)
              PROGRAM_BLAS_LIBS="-L$folder -Wl,-rpath,$folder \
-Wl,--push-state,--no-as-needed -lopenblas -lblas -llapack -Wl,--pop-state"])
       WF_IF_OPENBLAS_IS_SERIAL([$PROGRAM_BLAS_LIBS], [:],
         [PROGRAM_BLAS_LIBS=
          AC_MSG_WARN([without a serial OpenBLAS idle threads waste time (Debian: libopenblas-serial-dev)])])])
WF_IF_OPENBLAS_IS_SERIAL([],
  [AC_MSG_WARN([the default OpenBLAS is serial, so it may be unsafe to call the solver library from
several threads (Debian: libopenblas-pthread-dev)])], [:])
AC_SUBST([PROGRAM_BLAS_LIBS])

PKG_CHECK_MODULES([YAML], [yaml-0.1], [], [WF_MISSING([libyaml], [libyaml-dev])])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.13], [],
                  [WF_MISSING([Jansson 2.13 or later], [libjansson-dev])])
PKG_CHECK_MODULES([UTF8PROC], [libutf8proc], [], [WF_MISSING([utf8proc], [libutf8proc-dev])])
PKG_CHECK_MODULES([XXHASH], [libxxhash >= 0.8], [],
                  [WF_MISSING([xxHash 0.8 or later], [libxxhash-dev])])
PKG_CHECK_MODULES([EXPAT], [expat], [], [WF_MISSING([Expat], [libexpat1-dev])])
PKG_CHECK_MODULES([ZLIB], [zlib], [], [WF_MISSING([zlib], [zlib1g-dev])])

dnl These two are not needed to build the program.
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [],
                  [AC_MSG_WARN([Check is missing (Debian: check); "make check" needs it])])
AC_CHECK_PROG([have_gnuplot], [gnuplot], [yes], [no])
AS_IF([test "$have_gnuplot" = no],
      [AC_MSG_WARN([gnuplot is missing (Debian: gnuplot-nox); reports need it for their plots])])

AS_IF([test -n "$missing"], [AC_MSG_ERROR([these libraries are missing:$missing])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

dnl Where ./configure is a clone's stand-in, the output is a copy of that, unless it asks for the
dnl real one. M4 has written the first line already, and on exit drops what it has held back.
m4_syscmd([grep -qs WF_REAL_CONFIGURE configure])dnl
m4_ifndef([WF_REAL_CONFIGURE],
          [m4_if(m4_sysval, [0], [m4_syscmd([sed 1d configure])m4_builtin([m4exit])])])dnl
