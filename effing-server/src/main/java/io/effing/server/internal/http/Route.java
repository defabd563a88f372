package io.effing.server.internal.http;

/** All that the server answers. The paths are as in its OpenAPI description. */
public enum Route {
  RENDER("POST", "/render"),
  WARMUP("POST", "/warmup"),
  PURGE("POST", "/purge"),
  WARMUP_PROGRESS("GET", "/warmup/{id}/progress"),
  RENDER_PROGRESS("GET", "/render/{id}/progress"),
  VIDEO("GET", "/render/{id}/video"),
  STATUS("GET", "/render/{id}"),
  CANCEL("DELETE", "/render/{id}"),
  HEALTH("GET", "/health"),
  METRICS("GET", "/metrics"),
  OPENAPI("GET", "/openapi.json");

  public final String method;
  public final String path;

  Route(String method, String path) {
    this.method = method;
    this.path = path;
  }

  boolean hasPath(String requested) {
    return requested.matches(path.replace(".", "\\.").replace("{id}", "[^/]+") + "/?");
  }
}
