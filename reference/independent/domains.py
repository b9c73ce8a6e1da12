"""The meshes that the flags describe. Their definitions are those of core/src/fem/domains.c."""
from __future__ import annotations

import itertools
from collections.abc import Iterator
from pathlib import Path

import meshio
import numpy as np

from .element import Array, Element, lattice
from .mesh import Mesh, diameters


def boxes(dimension: int, m: int, layers: int) -> Iterator[tuple[Array, Array]]:
    """The corner and the edges of each, as a lattice point of the central block and a layer."""
    blocks = [(None, 0)] + [(axis, level) for axis in range(dimension) for level in (0, m) if layers]
    for normal, level in blocks:
        along = [dimension if axis == normal else axis for axis in range(dimension)]
        edges = np.eye(dimension + 1)[along]
        origin = np.array([level * (axis == normal) for axis in range(dimension + 1)])
        for index in lattice(m, dimension):
            if normal is None or index[normal] < layers:
                yield origin + index @ edges, edges


def cut(corner: Array, edges: Array, middle: float) -> Iterator[Array]:
    """Kuhn's simplices. Beyond the middle of the block an edge is reversed."""
    beyond = edges[:, :-1] @ corner[:-1] >= middle
    corner, edges = corner + beyond @ edges, np.where(beyond[:, None], -edges, edges)
    for steps in itertools.permutations(edges):
        yield np.cumsum([corner, *steps], axis=0)


def round_off(names: Array, m: int, layers: int) -> Array:
    inner = 2 * names[..., :-1] / m - 1
    outer = np.tan(np.pi / 4 * inner)
    outer /= np.maximum(np.linalg.norm(outer, axis=-1, keepdims=True), 1)
    depth = names[..., -1:] / layers
    x: Array = (1 - depth) * (0.5 if inner.shape[-1] == 2 else 0.4) * inner + depth * outer
    return x


def built_in(domain: str, simplex: bool, m: int, order: int) -> Mesh:
    dimension = 2 if domain in ("square", "disk") else 3
    layers = (m + 1) // 2 if domain in ("disk", "ball") else 0
    geometry = Element(dimension, simplex, order if layers else 1)
    cells: list[Array] = []
    for corner, edges in boxes(dimension, m, layers):
        if simplex:
            cells.extend(cut(corner, edges, m / 2 if layers else m))
        else:
            cells.append(corner + geometry.vertices @ edges)
    names = geometry.with_order(1).values(geometry.nodes) @ np.array(cells)
    nodes = round_off(names, m, layers) if layers else names[..., :-1] / m
    return Mesh(geometry, nodes, 1 / m, box_grid=not layers and not simplex)


def quadratic_triangles(path: Path) -> Mesh:
    file = meshio.gmsh.read(path)
    nodes = file.points[file.cells_dict["triangle6"][:, [0, 3, 1, 5, 4, 2]], :2]
    return Mesh(Element(2, True, 2), nodes, float(diameters(nodes[:, [0, 2, 5]]).max()))


def splitmix64(state: int) -> Iterator[int]:
    while True:
        z = state = (state + 0x9e3779b97f4a7c15) % 2**64
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9 % 2**64
        z = (z ^ z >> 27) * 0x94d049bb133111eb % 2**64
        yield z ^ z >> 31


def draw(seed: int, vertex: int, dimension: int) -> Array:
    """A point of the unit ball."""
    stream = splitmix64(next(splitmix64(next(splitmix64(seed)) + vertex)))
    while True:
        point = np.array([(next(stream) >> 11) / 2**52 - 1 for _ in range(dimension)])
        if point @ point <= 1:
            return point


def perturbed(mesh: Mesh, amount: float, seed: int) -> Mesh:
    geometry = mesh.geometry
    slopes = mesh.face_normals() @ np.linalg.inv(mesh.jacobian(geometry.vertices))
    heights = 1 / np.linalg.norm(slopes, axis=-1).max(axis=(1, 2))
    room = np.full(mesh.vertices.max() + 1, np.inf)
    np.minimum.at(room, mesh.vertices, heights[:, None])
    for cell, local, beyond in mesh.faces:
        if beyond < 0:
            room[mesh.vertices[cell, geometry.faces[local]]] = 0
    moves = np.array([amount * space * draw(seed, vertex, geometry.dimension) for vertex, space in enumerate(room)])
    return Mesh(geometry, mesh.nodes + geometry.with_order(1).values(geometry.nodes) @ moves[mesh.vertices], mesh.h)
