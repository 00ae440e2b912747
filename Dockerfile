FROM node:20-slim AS build
WORKDIR /source
COPY . .
ARG BASE_PATH=
RUN npm ci --ignore-scripts && npm run build && npm pack --ignore-scripts

FROM node:20-slim
COPY --from=build /source/dramatis-*.tgz /tmp/
RUN npm install --global --ignore-scripts /tmp/dramatis-*.tgz && npm cache clean --force && install -d -o node /site
USER node
WORKDIR /site
VOLUME /site
ENV HOST=0.0.0.0
EXPOSE 3000
CMD ["dramatis", "serve"]
