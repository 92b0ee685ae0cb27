# See docs/operators/installing.md. Values come from the environment, or from a file `.env` beside this one.
services:
  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    environment:
      BASE_URL: ${BASE_URL:?Set BASE_URL to the public address}
      DATABASE_URL: postgres://imprimatur:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@database/imprimatur
      SMTP_URL: ${SMTP_URL:-}
      MAIL_FROM: ${MAIL_FROM:-}
      TRUSTED_PROXIES: ${TRUSTED_PROXIES:-}
    ports:
      # For a proxy with TLS on this host.
      - '127.0.0.1:3000:3000'
    volumes:
      - files:/data

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: imprimatur
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    healthcheck:
      # Over TCP, because the server that sets up a new database listens on its socket only.
      test: pg_isready --host 127.0.0.1 --username imprimatur
      interval: 5s
      retries: 12
    volumes:
      - database:/var/lib/postgresql

volumes:
  files:
  database:
