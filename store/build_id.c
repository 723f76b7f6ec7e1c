/* For dl_iterate_phdr. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define _GNU_SOURCE
#include "store/build_id.h"

#include "verify/results/provenance.h"

#include <stdlib.h>
#include <sys/stat.h>

#ifdef __ELF__
#include <link.h>

/* The program has an empty name. Other libraries, such as those that a cluster preloads, may differ
 * from node to node. */
static bool does_arithmetic(const char *path) {
  static const char *const names[] = {"umfpack", "libamd", "cholmod", "blas",
                                      "lapack",  "libgsl", "libm."};
  const char *name = strrchr(path, '/') ? strrchr(path, '/') : path;
  for (int k = 0; k < COUNT(names); k++)
    if (strstr(name, names[k]))
      return true;
  return !*name;
}

/* An object's notes hold its build ID, the linker's digest of all its code. */
static int add_notes(struct dl_phdr_info *object, size_t size, void *so_far) {
  digest *d = so_far;
  (void)size;
  if (!does_arithmetic(object->dlpi_name))
    return 0;
  for (int k = 0; k < object->dlpi_phnum; k++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[k];
    if (segment->p_type == PT_NOTE) /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
      *d = digest_bytes(*d, (const char *)(object->dlpi_addr + segment->p_vaddr), segment->p_memsz);
  }
  return 0;
}
#endif

digest program_digest(void) {
  json_t *build = describe_build();
  struct stat file; /* its size tells something where the linker gives no build ID */
  if (stat("/proc/self/exe", &file) == 0)
    json_object_set_new(build, "bytes", json_integer(file.st_size));
  char *text = json_dumps(build, JSON_COMPACT);
  digest d = digest_text(empty_digest, text);
  free(text);
  json_decref(build);
#ifdef __ELF__
  dl_iterate_phdr(add_notes, &d);
#endif
  return d;
}
