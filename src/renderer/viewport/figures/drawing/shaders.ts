// A draw call's geometry is only indices. Each instance names a run of facets in a texture, and gives their matrix.
import { DAYLIGHT, SKY } from '../../scene/shaders.ts';
import { LIGHTING } from '../models/facets.ts';
import { FIRST_MAP_LAYER } from '../models/map-pictures.ts';
import { STORE_WIDTH } from './facet-store.ts';

export const FIGURE_VERTEX = /* glsl */ `
  uniform highp sampler2D facets;
  attribute vec4 rowX;
  attribute vec4 rowY;
  attribute vec4 rowZ;
  attribute vec2 run;
  varying vec2 texelAt;
  varying vec3 fromEye;
  flat varying vec4 colour;
  flat varying float layer;
  flat varying int lighting;

  void main() {
    if (gl_VertexID >= 4 * int(run.y)) {
      gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
      return;
    }
    int texel = 2 * (4 * int(run.x) + gl_VertexID);
    ivec2 at = ivec2(texel % ${STORE_WIDTH}, texel / ${STORE_WIDTH});
    vec4 corner = texelFetch(facets, at, 0);
    vec4 paint = texelFetch(facets, at + ivec2(1, 0), 0);
    int rgb = int(paint.z);
    texelAt = paint.xy;
    layer = corner.w;
    lighting = int(paint.w) >> 8;
    colour = vec4(rgb >> 16, (rgb >> 8) & 255, rgb & 255, int(paint.w) & 255) / 255.0;

    vec4 own = vec4(corner.xyz, 1.0);
    vec4 seen = modelViewMatrix * vec4(dot(rowX, own), dot(rowY, own), dot(rowZ, own), 1.0);
    fromEye = seen.xyz * mat3(viewMatrix);
    gl_Position = projectionMatrix * seen;
  }
`;

export const FIGURE_FRAGMENT = /* glsl */ `
  uniform mediump sampler2DArray textures;
  uniform mediump sampler2DArray masks;
  uniform mediump sampler2DArray maps;
  uniform vec2 fogCentre;
  uniform vec2 fogRange;
  varying vec2 texelAt;
  varying vec3 fromEye;
  flat varying vec4 colour;
  flat varying float layer;
  flat varying int lighting;
  ${SKY}
  ${DAYLIGHT}

  void main() {
    // A mask's layer is stored as a negative number. Its smaller mipmaps would wash letters out.
    float cover = texture(masks, vec3(texelAt, -1.0 - layer), -0.7).r;
    vec4 texel = texture(textures, vec3(texelAt, layer));
    float mapLayer = layer - ${FIRST_MAP_LAYER}.0;
    if (mapLayer >= 0.0) texel = texture(maps, vec3(texelAt, mapLayer));
    vec4 own = colour * (layer < 0.0 ? vec4(1.0, 1.0, 1.0, cover) : texel);

    // As the sides of blocks are lit.
    vec3 normal = normalize(cross(dFdx(fromEye), dFdy(fromEye)));
    float light = lighting == ${LIGHTING.shaded} ? dot(normal * normal, vec3(0.77, normal.y < 0.0 ? 0.62 : 0.99, 0.86)) : 0.94;
    vec3 lit = mix(vec3(0.0, 0.03, 0.1), vec3(1.06, 1.05, 1.01), light) * daylight(1.0);
    if (own.a < ALPHA_CUTOFF) discard;
    if (lighting != ${LIGHTING.glowing}) own.rgb *= lit;

    float fog = smoothstep(fogRange.x, fogRange.y, distance(fromEye.xz, fogCentre));
    gl_FragColor = vec4(mix(own.rgb, skyAt(normalize(fromEye).y), fog), ALPHA);
  }
`;
