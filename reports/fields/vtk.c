/* Arrays are inline base64, which loses no digit and, unlike appended raw data, is valid XML. */
#include "reports/fields/vtk.h"

#include "reports/text/escape.h"
#include "verify/base/cell_shapes.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { COMPONENTS = 3 }; /* of VTK's points and vectors, in any dimension */

static void put_base64(FILE *out, const void *data, size_t size) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const uint8_t *bytes = data;
  char text[4 * 4096];
  for (size_t k = 0; k < size;) {
    size_t length = 0;
    for (; k < size && length < sizeof text; k += 3) {
      const bool has_second = k + 1 < size, has_third = k + 2 < size;
      const int bits =
          bytes[k] << 16 | (has_second ? bytes[k + 1] << 8 : 0) | (has_third ? bytes[k + 2] : 0);
      text[length++] = digits[bits >> 18];
      text[length++] = digits[bits >> 12 & 63];
      text[length++] = (char)(has_second ? digits[bits >> 6 & 63] : '=');
      text[length++] = (char)(has_third ? digits[bits & 63] : '=');
    }
    fwrite(text, 1, length, out);
  }
}

/* The count of bytes and the data are one stream, which is padded only at its end: so the first
 * byte of the data completes the count's last group of three. No array is empty. */
static void put_array(FILE *out, const char *attributes, const void *data, uint64_t bytes) {
  uint8_t head[sizeof bytes + 1];
  memcpy(head, &bytes, sizeof bytes);
  head[sizeof bytes] = *(const uint8_t *)data;
  fprintf(out, "<DataArray %s format=\"binary\">\n", attributes);
  put_base64(out, head, sizeof head);
  put_base64(out, (const uint8_t *)data + 1, bytes - 1);
  fputs("\n</DataArray>\n", out);
}

static void put_opening(FILE *out, const char *type) {
  const bool is_little_endian = *(const uint8_t *)&(uint16_t){1};
  fprintf(out,
          "<?xml version=\"1.0\"?>\n"
          "<VTKFile type=\"%s\" version=\"1.0\" byte_order=\"%s\" header_type=\"UInt64\">\n<%s>\n",
          type, is_little_endian ? "LittleEndian" : "BigEndian", type);
}

static void put_point_data(FILE *out, arena *pool, const double u[], wf_mesh_extent e) {
  double(*velocity)[COMPONENTS] = arena_allocate(pool, e.nodes, sizeof *velocity);
  double *pressure = arena_allocate(pool, e.nodes, sizeof *pressure);
  for (int n = 0; n < e.nodes; n++, u += e.dim + 1) {
    memcpy(velocity[n], u, e.dim * sizeof *u);
    pressure[n] = u[e.dim];
  }
  fputs("<PointData Vectors=\"velocity\" Scalars=\"pressure\">\n", out);
  put_array(out, "type=\"Float64\" Name=\"velocity\" NumberOfComponents=\"3\"", velocity,
            e.nodes * sizeof *velocity);
  put_array(out, "type=\"Float64\" Name=\"pressure\"", pressure, e.nodes * sizeof *pressure);
  fputs("</PointData>\n", out);
}

static void put_points(FILE *out, arena *pool, const wf_mesh *mesh, wf_mesh_extent e) {
  double(*x)[COMPONENTS] = arena_allocate(pool, e.nodes, sizeof *x);
  for (int n = 0; n < e.nodes; n++)
    memcpy(x[n], wf_mesh_node(mesh, n), e.dim * sizeof **x);
  fputs("<Points>\n", out);
  put_array(out, "type=\"Float64\" Name=\"Points\" NumberOfComponents=\"3\"", x,
            e.nodes * sizeof *x);
  fputs("</Points>\n", out);
}

static void put_cells(FILE *out, arena *pool, const wf_mesh *mesh, wf_mesh_extent e) {
  size_t count = 0;
  for (int c = 0; c < e.cells; c++)
    count += cell_shapes[wf_mesh_cell_view(mesh, c).shape].vtk[e.degree - 1].count;
  int32_t *nodes = arena_allocate(pool, count, sizeof *nodes);
  int32_t *ends = arena_allocate(pool, e.cells, sizeof *ends), end = 0;
  uint8_t *types = arena_allocate(pool, e.cells, sizeof *types);
  for (int c = 0; c < e.cells; c++) {
    const wf_cell_view cell = wf_mesh_cell_view(mesh, c);
    const vtk_cell *vtk = &cell_shapes[cell.shape].vtk[e.degree - 1];
    for (int k = 0; k < vtk->count; k++)
      nodes[end++] = cell.nodes[vtk->node[k]];
    ends[c] = end;
    types[c] = vtk->type;
  }
  fputs("<Cells>\n", out);
  put_array(out, "type=\"Int32\" Name=\"connectivity\"", nodes, end * sizeof *nodes);
  put_array(out, "type=\"Int32\" Name=\"offsets\"", ends, e.cells * sizeof *ends);
  put_array(out, "type=\"UInt8\" Name=\"types\"", types, e.cells * sizeof *types);
  fputs("</Cells>\n", out);
}

void vtk_write_grid(FILE *out, const field *f, double time) {
  const wf_mesh_extent e = wf_mesh_extent_of(f->mesh);
  arena pool = {0};
  put_opening(out, "UnstructuredGrid");
  if (!isnan(time)) {
    fputs("<FieldData>\n", out);
    put_array(out, "type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\"", &time, sizeof time);
    fputs("</FieldData>\n", out);
  }
  fprintf(out, "<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n", e.nodes, e.cells);
  put_point_data(out, &pool, f->u, e);
  put_points(out, &pool, f->mesh, e);
  put_cells(out, &pool, f->mesh, e);
  fputs("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n", out);
  arena_release(&pool);
}

void vtk_write_series(FILE *out, const name_list *grids) {
  put_opening(out, "Collection");
  for (int k = 0; k < grids->count; k++) {
    fprintf(out, "<DataSet timestep=\"%.17g\" part=\"0\" file=\"", grids->values[k]);
    put_html(out, grids->names[k]);
    fputs("\"/>\n", out);
  }
  fputs("</Collection>\n</VTKFile>\n", out);
}
