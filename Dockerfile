ARG BASE=debian:bookworm-slim

FROM ${BASE} AS build
WORKDIR /src
COPY tools/install-packages tools/
COPY tools/packages tools/packages
RUN tools/install-packages build deb web
COPY . .
RUN make deb

FROM ${BASE}
COPY --from=build /src/build/fyke_*.deb /tmp/
# PostgreSQL is for running with no DATABASE_URL; Debian's own cluster is not wanted.
RUN export DEBIAN_FRONTEND=noninteractive \
    && useradd --uid 10001 --user-group --home-dir /var/lib/fyke --shell /usr/sbin/nologin fyke \
    && apt-get update \
    && apt-get install --yes --no-install-recommends postgresql-common \
    && echo 'create_main_cluster = false' >>/etc/postgresql-common/createcluster.conf \
    && apt-get install --yes --no-install-recommends postgresql /tmp/fyke_*.deb \
    && apt-get clean \
    && rm -rf /tmp/fyke_*.deb /var/lib/apt/lists/* /etc/ssl/private/ssl-cert-snakeoil.key
USER 10001:10001
# Not FYKE_DATA_DIR, which would put the demo's simulated records where the real ones go.
ENV FYKE_LISTEN=0.0.0.0:8080 XDG_DATA_HOME=/var/lib/fyke
VOLUME /var/lib/fyke
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/${FYKE_LISTEN##*:} && printf 'GET /healthz HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '\"ok\"' <&3"]
ENTRYPOINT ["fyke"]
CMD ["serve"]
