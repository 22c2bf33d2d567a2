# Record:  SWETCH_RECORD=1 docker compose run --rm app
# Replay:  docker compose run --rm app
# Run `docker compose down` in between, since swetch keeps the mode that it started with.
services:
  swetch:
    build: ../..
    # The one API that may be recorded. Its clients need no token.
    command: ["--allow-upstream", "${API_URL:-https://api.github.com}"]
    environment:
      SWETCH_RECORD: ${SWETCH_RECORD:-}
    # The owner of this folder, so that the recordings in .swetch are yours.
    user: ${USER_ID:-1000}
    volumes:
      - .:/project

  app:
    image: curlimages/curl
    depends_on:
      swetch:
        condition: service_healthy
    command: ["curl", "--silent", "--fail-with-body", "http://swetch:8008/${API_URL:-https://api.github.com}/zen"]
