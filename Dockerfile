# The full image has the compiler that better-sqlite3 needs where it finds no ready binary.
FROM node:22.22.0-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts && npm rebuild better-sqlite3
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22.22.0-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN install -d -o node -g node /data && chmod +x dist/apps/cli/bin/rollbook.js \
  && ln -s /app/dist/apps/cli/bin/rollbook.js /usr/local/bin/rollbook
USER node
# A SQLite file on the volume, unless this is set to an esdb:// address.
ENV NODE_ENV=production ROLLBOOK_STORE=/data/rollbook.db
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:8080/health').then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["node", "dist/apps/cli/bin/rollbook.js", "serve", "--host", "0.0.0.0", "--port", "8080"]
