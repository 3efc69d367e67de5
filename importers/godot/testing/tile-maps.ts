/** Writes tile sets and their cells as Godot does. */
export const SQUARE = 'PackedVector2Array(-8, -8, 8, -8, 8, 8, -8, 8)';

/** Ground at 0:0, sky at 1:0, a rounded ledge at 2:0 and a slope at 3:0. */
export const tileSet = (tiles = '', set = '') => `[ext_resource type="Texture2D" path="res://world.png" id="world"]
[sub_resource type="TileSetAtlasSource" id="atlas"]
texture = ExtResource("world")
0:0/0 = 0
0:0/0/physics_layer_0/linear_velocity = Vector2(0, 0)
0:0/0/physics_layer_0/polygon_0/points = ${SQUARE}
1:0/0 = 0
2:0/0 = 0
2:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-6, -8, 6, -8, 8, -6, 8, -1, 6, 1, -6, 1, -8, -1, -8, -6)
2:0/0/physics_layer_0/polygon_0/one_way = true
3:0/0 = 0
3:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-8, 8, 8, -8, 8, 8)
${tiles}
[sub_resource type="TileSet" id="set"]
physics_layer_0/collision_layer = 1
sources/1 = SubResource("atlas")
${set}
`;

/** Each cell is its x and y, its column and row in the atlas, and its alternative. */
const wordsOf = (cells) =>
  cells.flatMap(([x, y, column, row = 0, alternative = 0]) => [x, y, 1, column, row, alternative]);

export const layerData = (cells) =>
  `tile_map_data = PackedByteArray("${Buffer.from(Uint16Array.from([0, ...wordsOf(cells)]).buffer).toString('base64')}")`;

export const olderData = (cells) =>
  `PackedInt32Array(${new Int32Array(Uint16Array.from(wordsOf(cells)).buffer).join(', ')})`;

export const tileLayer = (cells, more = '') =>
  `[node name="Map" type="TileMapLayer" parent="."]\n${layerData(cells)}\ntile_set = SubResource("set")\n${more}\n`;

/** From rows in which a digit is a column of the atlas. */
export const cellsOf = (rows, left = 0, top = 0) =>
  rows.flatMap((line, y) =>
    Array.from(line.matchAll(/\d/g), ({ 0: digit, index }) => [left + index, top + y, Number(digit)]),
  );
