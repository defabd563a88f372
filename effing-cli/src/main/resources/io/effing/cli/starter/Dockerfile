# Run "mvn package" first. Where that is not on Linux x86-64, add what "effing manual deploy" says.
FROM debian:12-slim

RUN apt-get update \
  && apt-get install -y --no-install-recommends \
    openjdk-17-jre-headless ffmpeg fontconfig fonts-noto-color-emoji fonts-noto-cjk \
  && rm -rf /var/lib/apt/lists/*

WORKDIR /app
COPY target/server.jar server.jar

ENV LC_ALL=C.UTF-8 XDG_CACHE_HOME=/tmp/cache
USER nobody
EXPOSE 8080
# FFmpeg and Skia need memory beside the heap.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=40", "-jar", "server.jar"]
