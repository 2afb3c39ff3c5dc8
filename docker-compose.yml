# One node:    docker compose up --build
# Three nodes: docker compose --profile cluster up --build rollbook-cluster
#
# EventStoreDB runs here without TLS or passwords, so every port is published on loopback only.
# EVENTSTORE_IMAGE names another image of it.

x-eventstore: &eventstore
  image: ${EVENTSTORE_IMAGE:-eventstore/eventstore:24.10}
  restart: unless-stopped
  healthcheck:
    test: ['CMD', 'curl', '--fail', '--silent', 'http://127.0.0.1:2113/health/live']
    interval: 5s
    timeout: 5s
    retries: 24

x-node-settings: &node-settings
  EVENTSTORE_INSECURE: 'true'
  EVENTSTORE_NODE_PORT: '2113'
  EVENTSTORE_TELEMETRY_OPTOUT: 'true'
  # On a node without passwords, AtomPub would let any web page read the ledger.
  EVENTSTORE_ENABLE_ATOM_PUB_OVER_HTTP: 'false'

x-cluster-settings: &cluster-settings
  <<: *node-settings
  EVENTSTORE_CLUSTER_SIZE: '3'
  EVENTSTORE_DISCOVER_VIA_DNS: 'false'

x-rollbook: &rollbook
  build: .
  init: true
  restart: unless-stopped

services:
  eventstore:
    <<: *eventstore
    environment:
      <<: *node-settings
      EVENTSTORE_CLUSTER_SIZE: '1'
    ports: ['127.0.0.1:2113:2113']
    volumes: ['eventstore:/var/lib/eventstore']

  rollbook:
    <<: *rollbook
    environment:
      ROLLBOOK_STORE: esdb://eventstore:2113?tls=false
    ports: ['127.0.0.1:8080:8080']
    depends_on:
      eventstore: { condition: service_healthy }

  node1:
    <<: *eventstore
    profiles: [cluster]
    environment:
      <<: *cluster-settings
      EVENTSTORE_REPLICATION_IP: 172.30.240.11
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: 172.30.240.11
      EVENTSTORE_GOSSIP_SEED: 172.30.240.12:2113,172.30.240.13:2113
    networks:
      cluster: { ipv4_address: 172.30.240.11 }
    ports: ['127.0.0.1:2121:2113']
    volumes: ['node1:/var/lib/eventstore']

  node2:
    <<: *eventstore
    profiles: [cluster]
    environment:
      <<: *cluster-settings
      EVENTSTORE_REPLICATION_IP: 172.30.240.12
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: 172.30.240.12
      EVENTSTORE_GOSSIP_SEED: 172.30.240.11:2113,172.30.240.13:2113
    networks:
      cluster: { ipv4_address: 172.30.240.12 }
    ports: ['127.0.0.1:2122:2113']
    volumes: ['node2:/var/lib/eventstore']

  node3:
    <<: *eventstore
    profiles: [cluster]
    environment:
      <<: *cluster-settings
      EVENTSTORE_REPLICATION_IP: 172.30.240.13
      EVENTSTORE_ADVERTISE_HOST_TO_CLIENT_AS: 172.30.240.13
      EVENTSTORE_GOSSIP_SEED: 172.30.240.11:2113,172.30.240.12:2113
    networks:
      cluster: { ipv4_address: 172.30.240.13 }
    ports: ['127.0.0.1:2123:2113']
    volumes: ['node3:/var/lib/eventstore']

  rollbook-cluster:
    <<: *rollbook
    profiles: [cluster]
    environment:
      ROLLBOOK_STORE: esdb://node1:2113,node2:2113,node3:2113?tls=false
    networks: [cluster]
    ports: ['127.0.0.1:8081:8080']
    depends_on:
      node1: { condition: service_healthy }
      node2: { condition: service_healthy }
      node3: { condition: service_healthy }

networks:
  cluster:
    ipam:
      config:
        - subnet: 172.30.240.0/24

volumes:
  eventstore:
  node1:
  node2:
  node3:
