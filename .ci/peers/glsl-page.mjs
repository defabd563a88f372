// The parts of glsl.test.mjs that run in the browser.

/** Returns, for each fragment shader, a picture of three moments, or else why it does not link. */
export function drawTransition({ codes, paramsTypes, defaultParams }) {
  window.gl ??= Object.assign(document.createElement("canvas"), { width: 192, height: 48 }).getContext("webgl", {
    antialias: false,
    premultipliedAlpha: false,
    preserveDrawingBuffer: true,
  });
  const vertex =
    "attribute vec2 at; varying vec2 _uv; void main() { _uv = at * 0.5 + 0.5; gl_Position = vec4(at, 0, 1); }";
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.RGBA,
    4,
    4,
    0,
    gl.RGBA,
    gl.UNSIGNED_BYTE,
    Uint8Array.from({ length: 64 }, (_, i) => i * 37),
  );
  gl.generateMipmap(gl.TEXTURE_2D);
  return codes.map((code) => {
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, vertex],
      [gl.FRAGMENT_SHADER, code],
    ]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return gl.getProgramInfoLog(program);
    gl.useProgram(program);
    const set = (name, type, value) => {
      const values = [value].flat().map(Number);
      gl[`uniform${values.length}${/^(float|vec)/.test(type) ? "f" : "i"}v`](
        gl.getUniformLocation(program, name),
        values,
      );
    };
    for (const [name, type] of Object.entries(paramsTypes)) set(name, type, defaultParams[name] ?? 0);
    set("ratio", "float", 4 / 3);
    gl.clear(gl.COLOR_BUFFER_BIT);
    [0.2, 0.45, 0.8].forEach((progress, i) => {
      set("progress", "float", progress);
      gl.viewport(64 * i, 0, 64, 48);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    });
    gl.deleteProgram(program);
    return gl.canvas.toDataURL();
  });
}

/** Draws lit spheres with three.js. Given pairs, it compiles the second of each in place of the first. */
export async function drawScene(pairs) {
  const THREE = await import("/three.module.js");
  const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
  const context = renderer.getContext();
  const shaderSource = context.shaderSource.bind(context);
  const sources = new Set();
  context.shaderSource = (shader, source) => {
    sources.add(source);
    shaderSource(shader, pairs.length ? pairs.find(([original]) => original === source)[1] : source);
  };
  renderer.setSize(160, 32);
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  const scene = new THREE.Scene();
  scene.fog = new THREE.Fog(0x203040, 1, 20);
  scene.add(new THREE.HemisphereLight(), new THREE.PointLight(0xffaa66, 9).translateZ(3));
  [
    new THREE.MeshPhysicalMaterial({ color: 0x3388ff, clearcoat: 1, sheen: 1, iridescence: 1, roughness: 0.4 }),
    new THREE.MeshPhongMaterial({ color: 0xff4422 }),
    new THREE.MeshToonMaterial({ color: 0x44cc66 }),
    new THREE.MeshLambertMaterial({ flatShading: true }),
    new THREE.MeshNormalMaterial(),
  ].forEach((material, i) => scene.add(new THREE.Mesh(new THREE.SphereGeometry(), material).translateX(2 * i - 4)));
  renderer.render(scene, new THREE.OrthographicCamera(-5, 5, 1, -1).translateZ(5));
  const pixels = new Uint8Array(160 * 32 * 4);
  context.readPixels(0, 0, 160, 32, context.RGBA, context.UNSIGNED_BYTE, pixels);
  return { sources: [...sources], picture: pixels.join(), colours: new Set(new Uint32Array(pixels.buffer)).size };
}

/** Returns, for each module, the compiler's errors. */
export async function wgslErrors(codes) {
  window.device ??= await (await navigator.gpu.requestAdapter()).requestDevice();
  const reports = await Promise.all(codes.map((code) => device.createShaderModule({ code }).getCompilationInfo()));
  return reports.map(({ messages }) => messages.filter(({ type }) => type === "error").map(({ message }) => message));
}
