#include "verify/schema/keys.h"

#include "solver/weakflow.h"

#include <string.h>

#define CHOICES(...)                                                                               \
  .choices = (const char *const[]) { __VA_ARGS__, NULL }

/* Keys are resolved in this order, so the constants come before all that may use them. */
static const key fixed_keys[] = {
    {"", .type = KEY_SECTION},
    {"format", KEY_INTEGER, POSITIVE, .fallback = "1", .help = "Version of the file format."},
    {"title", KEY_TEXT, .help = "Heading in the report."},

    {"constants", .type = KEY_SECTION},
    {"constants.NAME", KEY_CONSTANT, .help = "A number for formulas; may use those before it."},

    {"tables", .type = KEY_SECTION},
    {"tables.NAME", KEY_SECTION, .shorthand = "file"},
    {"tables.NAME.file", KEY_TEXT, .required = true,
     .help = "Rows of an argument and a value, relative to the case file; formulas call it as "
             "NAME(t)."},
    {"tables.NAME.argument", KEY_TEXT,
     .help = "Name or number of the arguments' column; without it, the time or else the first."},
    {"tables.NAME.column", KEY_TEXT,
     .help = "Likewise for the values; without it, the column NAME or else the only other."},
    {"tables.NAME.interpolation", KEY_CHOICE, .fallback = "monotone",
     CHOICES([MONOTONE_CUBIC] = "monotone", [CUBIC_SPLINE] = "spline",
             [PIECEWISE_LINEAR] = "linear"),
     .help = "The curve between the rows; only the spline can overshoot."},
    {"tables.NAME.periodic", KEY_FLAG, CHOICES([false] = "false", [true] = "true"),
     .help = "Whether the rows are one period of a function that repeats."},
    {"tables.NAME.period", KEY_NUMBER, POSITIVE,
     .help = "That period, which makes the table periodic; without it, the rows show it."},
    {"tables.NAME.outside", KEY_CHOICE,
     CHOICES([BEYOND_UNDEFINED] = "refuse", [BEYOND_HELD] = "hold"),
     .help = "Whether an argument beyond the rows is an error, as it is without this key, or has "
             "the nearest row's value."},

    {"time", .type = KEY_SECTION},
    {"time.scheme", KEY_CHOICE, .fallback = "bdf2",
     CHOICES([WF_BDF2] = "bdf2", [WF_IMPLICIT_EULER] = "euler"),
     .help = "Time scheme; without a time section the flow is steady."},
    {"time.step", KEY_NUMBER, POSITIVE, .required = true, .only_to_solve = true,
     .help = "Time step; shortened if need be, so that equal steps reach the end."},
    {"time.end", KEY_NUMBER, POSITIVE, .required = true,
     .help = "Final time; the flow starts at 0."},
    {"time.snapshots", KEY_TIMES, .help = "Times at which the flow is pictured, besides the last."},
    {"time.frame_interval", KEY_NUMBER, POSITIVE,
     .help = "Time between the frames of a series that ParaView plays."},

    {"definitions", .type = KEY_SECTION},
    {"definitions.NAME", KEY_DEFINITION,
     .help = "A formula in x, y, z and t for other formulas; may use those before it."},

    {"mesh", KEY_SECTION, .required = true, .only_to_solve = true},
    {"mesh.file", KEY_TEXT, .help = "Gmsh or SU2 file, relative to the case file."},
    {"mesh.regions", KEY_NAMES,
     .help = "Names or numbers of the file's regions to solve; without it, all are solved."},
    {"mesh.grid", .type = KEY_SECTION},
    {"mesh.grid.x", KEY_LINES, .required = true,
     .help = "Grid lines, in place of a file; the sides are left and right."},
    {"mesh.grid.y", KEY_LINES, .required = true, .help = "Likewise; the sides are bottom and top."},
    {"mesh.grid.z", KEY_LINES,
     .help = "Likewise, for three dimensions; the sides are back and front."},
    {"mesh.simplices", KEY_FLAG, .fallback = "false", CHOICES([false] = "false", [true] = "true"),
     .help = "Whether the grid's cells are cut into triangles or tetrahedra."},
    {"mesh.refine", KEY_INTEGER, NOT_NEGATIVE, .fallback = "0",
     .help = "How often every cell is cut into four, or in three dimensions eight; a pyramid into "
             "ten."},
    {"mesh.scale", KEY_NUMBER, POSITIVE, .fallback = "1",
     .help = "Multiplies the coordinates; all else is in the scaled ones."},
    {"mesh.axisymmetric", KEY_FLAG, CHOICES([WF_CARTESIAN] = "false", [WF_AXISYMMETRIC] = "true"),
     .help = "Whether the plane mesh stands for a body of revolution, with x along the axis and y "
             "the radius."},
    {"mesh.circles", KEY_SECTION, .dim = 2},
    {"mesh.circles.NAME", .type = KEY_SECTION},
    {"mesh.circles.NAME.centre", KEY_POINT, .required = true,
     .help = "Centre of the circle that new nodes of the boundary NAME go onto."},
    {"mesh.circles.NAME.radius", KEY_NUMBER, POSITIVE, .required = true, .help = "Its radius."},
    {"mesh.cylinders", KEY_SECTION, .dim = 3},
    {"mesh.cylinders.NAME", .type = KEY_SECTION},
    {"mesh.cylinders.NAME.centre", KEY_POINT, .required = true,
     .help = "In three dimensions, a point on the axis of a cylinder that NAME follows."},
    {"mesh.cylinders.NAME.axis", KEY_POINT, .required = true, .help = "The axis's direction."},
    {"mesh.cylinders.NAME.radius", KEY_NUMBER, POSITIVE, .required = true, .help = "Its radius."},
    {"mesh.spheres", KEY_SECTION, .dim = 3},
    {"mesh.spheres.NAME", .type = KEY_SECTION},
    {"mesh.spheres.NAME.centre", KEY_POINT, .required = true,
     .help = "In three dimensions, the centre of a sphere that NAME follows."},
    {"mesh.spheres.NAME.radius", KEY_NUMBER, POSITIVE, .required = true, .help = "Its radius."},

    {"fluid", KEY_SECTION, .required = true},
    {"fluid.density", KEY_NUMBER, POSITIVE, .fallback = "1", .help = "Density."},
    {"fluid.viscosity", KEY_NUMBER, NOT_NEGATIVE, .required = true, .help = "Dynamic viscosity."},

    {"boundaries", KEY_SECTION, .required = true, .only_to_solve = true},
    {"boundaries.NAME", KEY_SECTION, .shorthand = "type"},
    /* Here follow those of add_boundary_keys. */

    {"force", KEY_VECTOR_FIELD, .help = "Body force per volume."},

    {"initial", KEY_SECTION, CHOICES([START_EXACT] = "exact", [START_STEADY] = "steady"),
     .help = "The flow at time 0, or a steady solve's first guess: the keys below, or a word."},
    {"initial.velocity", KEY_VECTOR_FIELD, .help = "Its velocity."},
    {"initial.pressure", KEY_FIELD,
     .help = "Its pressure, which is only a guess unless a Windkessel starts from it."},
    {"initial.file", KEY_TEXT,
     .help = "In place of those, another run's flow: its results folder or a file in that, "
             "relative to the case file."},
    {"initial.viscosity", KEY_NUMBER, POSITIVE,
     .help = "Starts a flow in time from the steady one at this viscosity."},

    {"exact", .type = KEY_SECTION},
    {"exact.velocity", KEY_VECTOR_FIELD, .required = true,
     .help = "Exact velocity, for error norms and for boundary data left out."},
    {"exact.pressure", KEY_FIELD, .help = "Exact pressure, likewise."},
    {"exact.manufacture", KEY_FLAG, .fallback = "false",
     CHOICES([false] = "false", [true] = "true"),
     .help = "Whether the force and all boundary data are derived, so that this is the solution."},

    {"method", KEY_SECTION, .fallback = ""},
    {"method.enforcement", KEY_CHOICE, .fallback = "weak",
     CHOICES([WF_WEAK] = "weak", [WF_STRONG] = "strong", [WF_DIRICHLET] = "dirichlet"),
     .help = "What of a given velocity is fixed at the nodes: nothing, its normal part, or all."},
    {"method.degree", KEY_INTEGER, .fallback = "1", CHOICES("1", "2"),
     .help = "Degree of the elements."},
    {"method.balanced", KEY_FLAG, .fallback = "true",
     CHOICES([WF_BALANCED] = "true", [WF_UNBALANCED] = "false"),
     .help = "Whether the characteristic terms are scaled by θ."},
    {"method.normals", KEY_CHOICE, .fallback = "facet",
     CHOICES([WF_FACET_NORMALS] = "facet", [WF_CURVE_NORMALS] = "curve",
             [WF_SMOOTH_NORMALS] = "smooth"),
     .help = "The normal of a curved wall in inviscid flow: each face's, a declared circle's in "
             "the flux alone, or that of a smooth surface through the nodes."},
    {"method.cell_size", KEY_CHOICE, .fallback = "area",
     CHOICES([WF_SIZE_BY_AREA] = "area", [WF_SIZE_BY_DIAMETER] = "diameter"),
     .help = "What the cell size d is taken from."},
    {"method.equations", KEY_CHOICE, .fallback = "navier-stokes",
     CHOICES([WF_NAVIER_STOKES] = "navier-stokes", [WF_STOKES] = "stokes"),
     .help = "Stokes's have no convection."},
    {"method.gamma", KEY_NUMBER, NOT_NEGATIVE, .fallback = "100", .help = "Nitsche's penalty γ."},
    {"method.gamma1", KEY_NUMBER, POSITIVE, .fallback = "0.25",
     .help = "Streamline and pressure stabilisation γ1."},
    {"method.gamma2", KEY_NUMBER, NOT_NEGATIVE, .fallback = "0.1",
     .help = "Divergence stabilisation γ2."},
    {"method.c_dt", KEY_NUMBER, NOT_NEGATIVE, .fallback = "0.1",
     .help = "Weight of the time step in θ; no part of a steady problem."},
    {"method.c_st", KEY_NUMBER, NOT_NEGATIVE, .fallback = "4",
     .help = "Weight of the viscosity in θ."},

    {"solver", KEY_SECTION, .fallback = ""},
    {"solver.linear", KEY_CHOICE, .fallback = "auto",
     CHOICES([WF_AUTOMATIC] = "auto", [WF_DIRECT] = "direct", [WF_MULTIGRID] = "multigrid"),
     .help = "Linear solver; auto is multigrid on all meshes but the smallest."},
    {"solver.instructions", KEY_CHOICE, .fallback = "auto",
     CHOICES([WF_BEST_INSTRUCTIONS] = "auto", [WF_PORTABLE_INSTRUCTIONS] = "portable"),
     .help = "With auto, the processor's vector units are used if it has AVX2 and FMA."},
    {"solver.tolerance", KEY_NUMBER, POSITIVE, .fallback = "1e-9",
     .help = "Size of the last Newton step, relative to the solution."},
    {"solver.max_iterations", KEY_INTEGER, POSITIVE, .fallback = "400",
     .help = "Most Newton steps on one mesh or in one time step, continuation included."},

    {"probes", .type = KEY_SECTION},
    {"probes.NAME", KEY_POINT, .help = "A point at which velocity and pressure are reported."},

    {"profiles", .type = KEY_SECTION},
    {"profiles.NAME", .type = KEY_SECTION},
    {"profiles.NAME.from", KEY_POINT, .required = true,
     .help = "Start of a line along which the flow is sampled."},
    {"profiles.NAME.to", KEY_POINT, .required = true, .help = "Its end."},
    {"profiles.NAME.intervals", KEY_INTEGER, POSITIVE, .fallback = "256",
     .help = "Into how many equal parts the samples divide it."},

    {"slices", KEY_POINT, .dim = 3,
     .help = "In three dimensions, the point through which the report's pictures cut."},

    {"views", .type = KEY_SECTION},
    {"views.NAME", .type = KEY_SECTION},
    {"views.NAME.from", KEY_POINT, .required = true,
     .help = "A corner of a box that the report pictures."},
    {"views.NAME.to", KEY_POINT, .required = true, .help = "The opposite corner."},
    {"views.NAME.plane", KEY_CHOICE, CHOICES([WF_XY] = "xy", [WF_XZ] = "xz", [WF_YZ] = "yz"),
     .help = "In three dimensions, the box's only slice; without it there are three."},
    {"views.NAME.level", KEY_NUMBER,
     .help = "That slice's third coordinate; the middle of the box if it is left out."},

    {"statistics", .type = KEY_SECTION},
    {"statistics.from", KEY_NUMBER, NOT_NEGATIVE, .required = true,
     .help = "The time from which means, extremes, frequencies and the mean flow are taken."},

    {"outputs", .type = KEY_SECTION},
    {"outputs.NAME", KEY_OUTPUT, .help = "A formula in the values, constants and earlier outputs."},

    {"expect", .type = KEY_SECTION},
    {"expect.NAME", .type = KEY_SECTION},
    {"expect.NAME.value", KEY_NUMBER, .help = "What the value NAME should be."},
    {"expect.NAME.within", KEY_TOLERANCE, NOT_NEGATIVE,
     .help = "By how much it may miss: a number, or a percentage such as 0.1%."},
    {"expect.NAME.below", KEY_NUMBER, .help = "A bound that it must stay below."},
    {"expect.NAME.above", KEY_NUMBER, .help = "A bound that it must stay above."},
    {.path = NULL},
};

/* ---- The keys of a boundary, which follow from the solver's types ---- */

typedef struct {
  arena pool;
  int count;
  key *keys;
} key_table;

static void add_key(key_table *table, key k) {
  *APPEND(&table->pool, table->keys, table->count) = k;
}

/* Such as "a wall, inflow or characteristic". */
static const char *one_of(arena *pool, const name_list *names) {
  const char *text = "";
  for (int i = 0; i < names->count; i++) {
    const char *article = strchr("aeiou", names->names[i][0]) ? "an " : "a ";
    const char *separator = i + 1 < names->count ? ", " : " or ";
    text = arena_format(pool, "%s%s%s", text, i == 0 ? article : separator, names->names[i]);
  }
  return text;
}

/* Types may share a parameter. */
static void add_parameter_key(key_table *table, const wf_parameter *parameter) {
  const char *path = arena_format(&table->pool, "boundaries.NAME.%s", parameter->name);
  for (int i = 0; i < table->count; i++)
    if (strcmp(table->keys[i].path, path) == 0)
      return;
  add_key(table, (key){path, KEY_FIELD, .help = parameter->meaning});
}

static const key lumped_keys[] = {
    {"boundaries.NAME.with", KEY_TEXT,
     .help = "The boundary that a periodic one is joined to, which needs no entry of its own."},
    {"boundaries.NAME.flow_rate", KEY_FIELD,
     .help = "The flux that enters through a flat inflow or a periodic boundary; a formula in t."},
    {"boundaries.NAME.profile", KEY_FIELD,
     CHOICES([PROFILE_DEVELOPED] = "developed", [PROFILE_UNIFORM] = "uniform"),
     .help = "The shape of an inflow with a flow_rate, which is developed flow if it is left out: "
             "a formula in x, y and z, or a word."},
    {"boundaries.NAME.resistance", KEY_NUMBER, NOT_NEGATIVE,
     .help = "Pressure per flux that is added on an outflow or do-nothing boundary."},
    {"boundaries.NAME.capacitance", KEY_NUMBER, NOT_NEGATIVE,
     .help = "Volume per pressure that is stored beyond that resistance."},
    {"boundaries.NAME.distal_resistance", KEY_NUMBER, NOT_NEGATIVE,
     .help = "The resistance through which that store drains to the boundary's pressure."}};

static void add_boundary_keys(key_table *table) {
  arena *pool = &table->pool;
  const char **choices = NULL;
  name_list with_velocity = {0}, with_pressure = {0}, with_force = {0};
  int types = 0;
  while (wf_boundary_traits_of(types)) {
    const wf_boundary_traits *traits = wf_boundary_traits_of(types);
    *APPEND(pool, choices, types) = traits->name;
    if (traits->takes_velocity)
      name_list_add(pool, &with_velocity, traits->name, 0);
    if (traits->takes_pressure)
      name_list_add(pool, &with_pressure, traits->name, 0);
    if (traits->has_force)
      name_list_add(pool, &with_force, traits->name, 0);
  }
  int length = types;
  *APPEND(pool, choices, length) = NULL;
  add_key(table, (key){"boundaries.NAME.type", KEY_CHOICE, .required = true, .choices = choices,
                       .help = "Condition on the mesh's boundary NAME."});
  add_key(table, (key){"boundaries.NAME.velocity", KEY_VECTOR_FIELD,
                       .help = arena_format(pool, "Velocity of %s boundary.",
                                            one_of(pool, &with_velocity))});
  add_key(table, (key){"boundaries.NAME.pressure", KEY_FIELD,
                       .help = arena_format(pool, "Pressure of %s boundary.",
                                            one_of(pool, &with_pressure))});
  add_key(table, (key){"boundaries.NAME.moment_about", KEY_POINT,
                       .help = arena_format(pool,
                                            "The point that the moment on %s boundary is taken "
                                            "about; the origin if it is left out.",
                                            one_of(pool, &with_force))});
  for (int k = 0; k < COUNT(lumped_keys); k++)
    add_key(table, lumped_keys[k]);
  for (int type = 0; type < types; type++)
    for (int k = 0; k < WF_MAX_PARAMETERS; k++)
      if (wf_boundary_traits_of(type)->parameters[k].name)
        add_parameter_key(table, &wf_boundary_traits_of(type)->parameters[k]);
}

const key *case_keys(void) {
  static key_table table; /* made once, and kept */
  if (table.keys)
    return table.keys;
  for (const key *k = fixed_keys; k < fixed_keys + COUNT(fixed_keys); k++) {
    add_key(&table, *k);
    if (k->path && strcmp(k->path, "boundaries.NAME") == 0)
      add_boundary_keys(&table);
  }
  return table.keys;
}

/* ---- Looking keys up ---- */

const char *key_name_under(const key *k, const key *parent) {
  const size_t length = strlen(parent->path);
  if (k == parent || strncmp(k->path, parent->path, length) != 0 ||
      (length > 0 && k->path[length] != '.'))
    return NULL;
  const char *name = k->path + length + (length > 0);
  return strchr(name, '.') ? NULL : name;
}

const key *key_child(const key *parent, const char *name) {
  for (const key *k = case_keys(); k->path; k++) {
    const char *own = key_name_under(k, parent);
    if (own && (strcmp(own, name) == 0 || strcmp(own, "NAME") == 0))
      return k;
  }
  return NULL;
}

const char *key_description(arena *pool, const key *k) {
  const char *text = k->help;
  if (k->choices)
    for (int i = 0; k->choices[i]; i++)
      text = arena_format(pool, "%s %s%s%s", text, i ? "" : "One of ", k->choices[i],
                          k->choices[i + 1] ? "," : ".");
  if (k->fallback)
    return arena_format(pool, "%s Default %s.", text, k->fallback);
  return k->required ? arena_format(pool, "%s Required in its section.", text) : text;
}

void expand_shorthand(arena *pool, const key *k, node *n) {
  if (!k->shorthand || n->kind != NODE_TEXT)
    return;
  n->kind = NODE_MAP;
  node_append(pool, n,
              (node){.kind = NODE_TEXT, .where = n->where, .name = k->shorthand, .text = n->text});
}
