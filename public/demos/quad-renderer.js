/** Draws the quads of a layout with WebGL: one texture and one draw call for each atlas page. */
globalThis.QuadRenderer = class {
  static VERTEX_SHADER = `
    attribute vec2 target, source;
    attribute vec4 color;
    uniform vec2 canvasSize;
    varying vec2 uv;
    varying vec4 tint;
    void main() {
      gl_Position = vec4((target / canvasSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
      uv = source;
      tint = color / 255.0;
    }`;

  // A page holds coverage as the alpha of white, so multiplying tints it.
  static FRAGMENT_SHADER = `
    precision highp float;
    uniform sampler2D page;
    varying vec2 uv;
    varying vec4 tint;
    void main() {
      gl_FragColor = texture2D(page, uv) * tint;
    }`;

  /** The two triangles of a rectangle. */
  static CORNERS = [
    [0, 0],
    [1, 0],
    [0, 1],
    [0, 1],
    [1, 0],
    [1, 1],
  ];

  pages = new Map();

  constructor(canvas) {
    const gl = canvas.getContext('webgl', { alpha: false, antialias: false, preserveDrawingBuffer: true });
    if (!gl) throw new Error('This browser has no WebGL.');
    const program = gl.createProgram();
    for (const kind of ['VERTEX_SHADER', 'FRAGMENT_SHADER']) {
      const shader = gl.createShader(gl[kind]);
      gl.shaderSource(shader, QuadRenderer[kind]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
    gl.useProgram(program);

    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    for (const [name, floats, offset] of [
      ['target', 2, 0],
      ['source', 2, 8],
      ['color', 4, 16],
    ]) {
      const attribute = gl.getAttribLocation(program, name);
      gl.enableVertexAttribArray(attribute);
      gl.vertexAttribPointer(attribute, floats, gl.FLOAT, false, 32, offset);
    }
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    this.gl = gl;
    this.canvasSize = gl.getUniformLocation(program, 'canvasSize');
  }

  /** A quad's page, uploaded when it is first needed. */
  pageOf({ font, page }) {
    const { gl, pages } = this;
    const key = `${font.key}:${page}`;
    if (!pages.has(key)) {
      const { width, height, data } = BitmapText.getAtlasPage(font, page);
      const texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, data);
      // Glyphs touch on a page, so any filtering would bleed.
      for (const name of ['MIN_FILTER', 'MAG_FILTER'])
        gl.texParameteri(gl.TEXTURE_2D, gl[`TEXTURE_${name}`], gl.NEAREST);
      for (const name of ['WRAP_S', 'WRAP_T'])
        gl.texParameteri(gl.TEXTURE_2D, gl[`TEXTURE_${name}`], gl.CLAMP_TO_EDGE);
      pages.set(key, { texture, width, height });
    }
    return pages.get(key);
  }

  /** Both colours are `[r, g, b, a]` from 0 to 255. */
  draw(quads, textColor, background) {
    const { gl } = this;
    const verticesByPage = new Map();
    for (const quad of quads) {
      const { source, target, font } = quad;
      const page = this.pageOf(quad);
      const color = quad.isColor ? [255, 255, 255, 255] : (quad.color ?? textColor);
      if (!verticesByPage.has(page)) verticesByPage.set(page, []);
      for (const [across, down] of QuadRenderer.CORNERS) {
        verticesByPage
          .get(page)
          .push(
            (target.x + across * target.width) * font.pixelDensity,
            (target.y + down * target.height) * font.pixelDensity,
            (source.x + across * source.width) / page.width,
            (source.y + down * source.height) / page.height,
            ...color,
          );
      }
    }

    gl.viewport(0, 0, gl.canvas.width, gl.canvas.height);
    gl.uniform2f(this.canvasSize, gl.canvas.width, gl.canvas.height);
    gl.clearColor(...background.map((channel) => channel / 255));
    gl.clear(gl.COLOR_BUFFER_BIT);
    for (const [{ texture }, vertices] of verticesByPage) {
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(vertices), gl.STREAM_DRAW);
      gl.drawArrays(gl.TRIANGLES, 0, vertices.length / 8);
    }
  }
};
