/* What can be checked of a case only once its mesh has told the dimension. */
#include "verify/schema/keys.h"

static bool key_fits_dimension(arena *pool, const node *n, int dim, const char *owner,
                               failure *why) {
  const char *dimensions = dim == 2 ? "two dimensions" : "three dimensions";
  if (n->key->dim && n->key->dim != dim && n->first)
    return FAIL_INPUT(why, n->first->where, "%s is not for this %s, which has %s%s", n->path, owner,
                      dimensions,
                      n->key->type != KEY_SECTION ? ""
                      : dim == 2                  ? "; use mesh.circles"
                                                  : "; use mesh.cylinders or mesh.spheres");
  if ((n->key->type != KEY_POINT && n->key->type != KEY_VECTOR_FIELD) || node_count(n) == dim)
    return true;
  return FAIL_INPUT(why, n->where, "%s needs %d components, not %d, since the %s has %s", n->path,
                    dim, node_count(n), owner, dimensions) ||
         (node_count(n) > dim && suspect_commas(pool, n, why));
}

bool fits_dimension(arena *pool, const node *map, int dim, const char *owner, failure *why) {
  FOR_CHILDREN(n, map) {
    if (dim == 2 && n->formula && formula_uses(n->formula, VARIABLE_Z))
      return FAIL_INPUT(why, n->where, "%s depends on z, but the %s has two dimensions", n->path,
                        owner);
    if ((n->key && !key_fits_dimension(pool, n, dim, owner, why)) ||
        !fits_dimension(pool, n, dim, owner, why))
      return false;
  }
  return true;
}
