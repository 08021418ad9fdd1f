// Colours stay in sRGB throughout, as in the game. Positions are taken relative to the eye, and three
// works out that offset in doubles, so nothing shakes millions of blocks from the origin.
import { UNITS_PER_BLOCK } from '../meshing/quad-buffer.ts';

export const SKY = /* glsl */ `
  uniform vec3 zenith;
  uniform vec3 horizon;
  uniform vec3 nadir;

  vec3 skyAt(float height) {
    float away = 1.0 - abs(height);
    return mix(height > 0.0 ? zenith : nadir, horizon, away * away);
  }
`;

/** For a fragment shader that has `fromEye`. */
export const DAYLIGHT = /* glsl */ `
  uniform highp sampler2DShadow sunView;
  uniform mat4 toSunView;
  uniform float shadowStrength;
  uniform vec3 sunwards;

  vec3 daylight(float exposure) {
    if (shadowStrength == 0.0) return vec3(1.0);
    // Looking from just off the face keeps it from shading itself.
    vec3 normal = normalize(cross(dFdx(fromEye), dFdy(fromEye)));
    vec3 at = (toSunView * vec4(fromEye + 0.16 * normal, 1.0)).xyz;
    float mapped = 1.0 - smoothstep(0.45, 0.5, max(abs(at.x - 0.5), abs(at.y - 0.5)));
    float shadow = max((1.0 - texture(sunView, at)) * mapped, step(dot(normal, sunwards), 0.0)) * shadowStrength * exposure;
    return mix(vec3(1.0), vec3(0.7, 0.74, 0.83), shadow);
  }
`;

export const BLOCK_VERTEX = /* glsl */ `
  attribute vec4 corner;
  attribute vec2 texel;
  attribute vec4 shade;
  varying vec3 textureAt;
  varying vec4 colour;
  varying vec3 fromEye;

  void main() {
    vec4 seen = modelViewMatrix * vec4(corner.xyz / ${UNITS_PER_BLOCK}.0, 1.0);
    // A merged quad's corners lie one unit past a block's edge. This keeps that a part of a pixel however far off.
    vec3 past = mod(corner.xyz + 1.0, ${UNITS_PER_BLOCK}.0) - 1.0;
    seen.xyz += mat3(viewMatrix) * (past * step(past, vec3(1.5))) * length(seen.xyz) * 0.0002;
    fromEye = seen.xyz * mat3(viewMatrix);
    textureAt = vec3(texel / ${UNITS_PER_BLOCK}.0, corner.w);
    // Shade leans towards blue, as it does under an open sky.
    colour.rgb = shade.rgb * mix(vec3(0.0, 0.03, 0.1), vec3(1.06, 1.05, 1.01), shade.a);
    // Only what glows has the full light, and no shadow falls on it.
    colour.a = step(shade.a, 0.998);
    gl_Position = projectionMatrix * seen;
  }
`;

export const BLOCK_FRAGMENT = /* glsl */ `
  uniform mediump sampler2DArray textures;
  uniform vec2 fogCentre;
  uniform vec2 fogRange;
  varying vec3 textureAt;
  varying vec4 colour;
  varying vec3 fromEye;
  ${SKY}
  ${DAYLIGHT}

  void main() {
    vec4 texel = texture(textures, textureAt);
    vec3 lit = texel.rgb * colour.rgb;
    #ifndef GHOST
      lit *= daylight(colour.a);
    #endif
    if (texel.a < ALPHA_CUTOFF) discard;
    #ifdef GHOST
      gl_FragColor = vec4(mix(lit, vec3(0.5, 0.75, 1.0), 0.22), 0.8 * texel.a);
    #else
      float fog = smoothstep(fogRange.x, fogRange.y, distance(fromEye.xz, fogCentre));
      vec3 seen = mix(lit, skyAt(normalize(fromEye).y), fog);
      #ifdef TRANSLUCENT
        gl_FragColor = vec4(seen, texel.a);
      #else
        gl_FragColor = vec4(seen, 1.0);
      #endif
    #endif
  }
`;

export const CASTER_FRAGMENT = /* glsl */ `
  uniform mediump sampler2DArray textures;
  varying vec3 textureAt;

  void main() {
    if (texture(textures, textureAt).a < ALPHA_CUTOFF) discard;
    gl_FragColor = vec4(1.0);
  }
`;

/** One triangle that covers the view at the far plane. */
export const BACKDROP_VERTEX = /* glsl */ `
  varying vec3 sight;

  void main() {
    vec2 spread = vec2(projectionMatrix[0][0], projectionMatrix[1][1]);
    sight = vec3(position.xy / spread, -1.0) * mat3(viewMatrix);
    gl_Position = vec4(position.xy, 1.0, 1.0);
  }
`;

export const BACKDROP_FRAGMENT = /* glsl */ `
  uniform vec3 eyeOverGrid;
  uniform float gridReach;
  uniform vec3 gridColour;
  varying vec3 sight;
  ${SKY}

  // Lines a pixel wide, which fade out before they crowd together.
  float lines(vec2 at) {
    vec2 pixel = fwidth(at);
    vec2 away = abs(fract(at - 0.5) - 0.5) / pixel;
    return (1.0 - min(min(away.x, away.y), 1.0)) * (1.0 - smoothstep(0.04, 0.25, max(pixel.x, pixel.y)));
  }

  void main() {
    vec3 seen = skyAt(normalize(sight).y);
    if (gridReach > 0.0) {
      float along = -eyeOverGrid.y / sight.y;
      vec2 at = eyeOverGrid.xz + sight.xz * along;
      float strength = max(0.13 * lines(at), 0.24 * lines(at / 16.0));
      float fade = 1.0 - smoothstep(0.2 * gridReach, gridReach, length(sight.xz * along));
      if (along > 0.0) seen = mix(seen, gridColour, strength * fade);
    }
    gl_FragColor = vec4(seen, 1.0);
  }
`;
