"""Meshes that tests make with Gmsh, and move about."""
import subprocess

import meshio
import numpy as np
from support import write

BALLS = """SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, 0.5}; Sphere(2) = {0, 0, 0, 1};
BooleanFragments{Volume{1, 2}; Delete;}{}
Physical Volume("core", 1) = {1}; Physical Volume("air", 2) = {2};
Mesh.MeshSizeMax = %g;
"""

# A coated disk, and a square that is in two groups.
LENS = """SetFactory("OpenCASCADE");
Rectangle(1) = {-1, -1, 0, 2, 2}; Disk(2) = {0, 0, 0, 0.5}; Disk(3) = {0, 0, 0, 0.52};
Rectangle(4) = {0.6, 0.6, 0, 0.3, 0.2};
BooleanFragments{Surface{1:4}; Delete;}{}
e = 1e-3;
core() = Surface In BoundingBox{-0.5 - e, -0.5 - e, -e, 0.5 + e, 0.5 + e, e};
coat() = Surface In BoundingBox{-0.52 - e, -0.52 - e, -e, 0.52 + e, 0.52 + e, e}; coat() -= core();
box() = Surface In BoundingBox{0.6 - e, 0.6 - e, -e, 0.9 + e, 0.8 + e, e};
Physical Surface("glass", 1) = core(); Physical Surface("thin coat (2)", 2) = coat();
Physical Surface("Glass", 3) = box(); Physical Surface("all", 4) = Surface{:};
Mesh.MeshSizeMax = 0.25;
"""


def in_a_box(dimension, shape, size):
    """`shape` makes the body, which is number 2, or 3 less 4."""
    kind = "Volume" if dimension == 3 else "Surface"
    box = "Box(1) = {-1, -1, -1, 2, 2, 2};" if dimension == 3 else "Rectangle(1) = {-1, -1, 0, 2, 2};"
    if "(4)" in shape:
        shape += f"BooleanDifference(2) = {{{kind}{{3}}; Delete;}}{{{kind}{{4}}; Delete;}};"
    return (f'SetFactory("OpenCASCADE");\n{box}\n{shape}\nBooleanFragments{{{kind}{{1, 2}}; Delete;}}{{}}\n'
            f'Physical {kind}("body") = {{2}}; Physical {kind}("all") = {kind}{{:}};\nMesh.MeshSizeMax = {size};\n')


def gmsh(folder, geometry, flags="-2"):
    path = folder / f"{len(list(folder.glob('*.msh')))}.msh"
    subprocess.run(["gmsh", write(folder / "a.geo", geometry), *flags.split(), "-o", path], check=True,
                   capture_output=True)
    return path


def measure_of(path, group):
    """The area or volume of a group's straight simplices, and the count of the faces around it.

    The group may be a function that picks cells by their vertices' radii."""
    mesh = meshio.gmsh.read(path)
    kind = "tetra" if "tetra" in mesh.cells_dict else "triangle"
    cells = mesh.cells_dict[kind]
    cells = cells[group(np.linalg.norm(mesh.points[cells], axis=-1)) if callable(group)
                  else mesh.cell_data_dict["gmsh:physical"][kind] == group]
    d = cells.shape[1] - 1
    corners = mesh.points[cells][..., :d]
    faces = np.sort(np.concatenate([np.delete(cells, v, axis=1) for v in range(d + 1)]), axis=1)
    return (abs(np.linalg.det(corners[:, 1:] - corners[:, :1])).sum() / (6 if d == 3 else 2),
            (np.unique(faces, axis=0, return_counts=True)[1] == 1).sum())


def square(folder, m, scale=1, shift=0, kind="triangle"):
    side = np.linspace(0, 1, m + 1)
    points = np.array([(x, y) for y in side for x in side]) * scale + shift
    corners = np.array([i + (m + 1) * j for j in range(m) for i in range(m)])[:, None]
    cells = (corners + [0, 1, m + 2, m + 1] if kind == "quad"
             else np.concatenate([corners + [0, 1, m + 2], corners + [0, m + 2, m + 1]]))
    path = folder / f"{m}-{scale}-{shift}.msh"
    meshio.gmsh.write(path, meshio.Mesh(points, [(kind, cells)]), binary=False)
    return path
