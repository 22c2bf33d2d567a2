FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm run setup -- --filter swetch
RUN npm run build:js
RUN npm pack --ignore-scripts

FROM node:22-slim
COPY --from=build /source/swetch-*.tgz /tmp/
RUN npm install --global /tmp/swetch-*.tgz
# Open to all, so that the container can run as whichever user owns the recordings.
RUN install -d -m 1777 /project /ca
ENV SWETCH_CA_DIRECTORY=/ca
USER node
WORKDIR /project
EXPOSE 8008
HEALTHCHECK --interval=10s --start-period=5s CMD ["node", "-e", "require('net').connect(8008, '127.0.0.1', process.exit)"]
ENTRYPOINT ["swetch", "--host", "0.0.0.0"]
