# nginx, replicas and PostgreSQL on one machine. "Compose" in docs/operating.md says how to start it.
name: fyke

# Docker's usual driver never rotates a log.
x-logging: &rotated {driver: local}

services:
  database:
    image: postgres:15 # no later than the pg_dump in Fyke's image
    restart: unless-stopped
    logging: *rotated
    shm_size: 256m
    environment:
      POSTGRES_USER: fyke
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=fyke]
      interval: 5s
      retries: 20

  fyke:
    build: ../..
    restart: unless-stopped
    logging: *rotated
    deploy:
      replicas: 2
    depends_on:
      database: {condition: service_healthy}
    environment:
      DATABASE_URL: postgresql://fyke@database/fyke
      PGPASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
      # Where alerts may be sent. Each is taken from .env, if it is there.
      FYKE_WEBHOOK_HOSTS: ${FYKE_WEBHOOK_HOSTS:-}
      FYKE_MAIL_SERVER: ${FYKE_MAIL_SERVER:-}
      FYKE_MAIL_FROM: ${FYKE_MAIL_FROM:-}
      FYKE_MAIL_DOMAINS: ${FYKE_MAIL_DOMAINS:-}
      FYKE_MAIL_TLS: ${FYKE_MAIL_TLS:-}
      FYKE_MAIL_USER: ${FYKE_MAIL_USER:-}
      FYKE_MAIL_PASSWORD: ${FYKE_MAIL_PASSWORD:-}
      FYKE_PUBLIC_URL: ${FYKE_PUBLIC_URL:-}
    stop_grace_period: 2m
    read_only: true
    volumes:
      - /var/tmp # imports and exports are spooled here
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  nginx:
    image: nginx:1.28
    restart: unless-stopped
    logging: *rotated
    # fyke.conf names a file for its log, which here must lead to the container's own.
    command: [sh, -c, "ln -sf /dev/stdout /var/log/nginx/fyke.log && exec nginx -g 'daemon off;'"]
    depends_on: [fyke]
    ports: ["443:443"]
    volumes:
      - ../nginx/fyke.conf:/etc/nginx/conf.d/default.conf:ro
      - ./replicas.conf:/etc/fyke/replicas.conf:ro
      - ./tls:/etc/fyke/tls:ro

volumes:
  database:
