# Settings for "edgepact edge". Each key is also a flag, and a variable such as EDGEPACT_LOG_LEVEL.
# Relative paths start at this file's folder. Amounts are in the asset's smallest unit, such as "1.5e18".
role: edge

## The service's data folder, whose config.yaml is read unless --config names another
data: "."

## File that "edgepact deploy" wrote
deployment: deployment.json

## HTTP URLs of the chain's nodes; each is used when those before it fail
# rpc: "http://127.0.0.1:8545"

## Headers with an API key, such as "X-Api-Key: KEY" or none, one for each of the URLs in turn
# rpc-header: ""

## File that "edgepact checkpoint" wrote, to start from if the node has pruned old blocks
# checkpoint: ""

## Keystore file of the key that signs and pays gas
key: key.json

## File with the key's password (default: $EDGEPACT_PASSWORD, or a prompt)
password-file: "password"

## Address of the wallet that the key is an agent of (default: the key's own)
# wallet: ""

## Address to serve on
# listen: "127.0.0.1:7710"

## URL at which others reach the service (default: from --listen)
# url: ""

## PEM file with the certificate chain
# tls-cert: ""

## PEM file with the certificate's key
# tls-key: ""

## Face the network without TLS, behind a proxy that has it
# plain-http: false

## Private networks in which other parties may be dialled
# allow-network: ""

## API address of a Kubo daemon that is this service's alone (default: embed one)
# ipfs-api: ""

## Secret from that daemon's API.Authorizations, such as bearer:TOKEN
# ipfs-auth: ""

## Multiaddress of the embedded IPFS node
# ipfs-listen: "/ip4/127.0.0.1/tcp/7708"

## Multiaddress at which others reach the IPFS node (default: its own)
# ipfs-announce: ""

## The most wei to pay for a unit of gas
# max-fee: "500000000000"

## Blocks after which a block is final (default 12, or 0 on a development chain)
# confirmations: ""

## Least level to log: debug, info, warn or error
# log-level: "INFO"

## Address of the operator's API
# admin-listen: "127.0.0.1:7709"

## The most content to keep
# capacity: 10GB

## Size of the capacity to spend on copies in memory (default: a tenth, up to 256MiB)
# memory-cache: ""

## Address that groups one owner's edges, which share for nothing (default: the wallet)
# operator: ""

## Wallet of the coordinator whose domain to join
# domain: ""

## Post a bond and stand for the committee
# stake: false

## What a GB costs an edge outside your domain
# share-price: "200000000000000"

## The most to pay another edge for a GB
# max-peer-price: "500000000000000"

## The most to spend with one edge on one order in a slot
# max-trade: "10000000000000000"

## How to choose what to hold
# policy: "utility"

## What the policy maximises: utility, hits or bytes
# objective: "utility"

## What a GB costs you for a slot
# storage-cost: 0

## What it costs you to fetch a GB
# backhaul-cost: 0

## Amount that settling a holding costs you (default: by the gas price, or 0 in an ERC-20 market)
# gas-cost: ""

## Refuse paid work while this much is earned and not paid
# max-unsettled: "1000000000000000000"

## The largest deposit to stake on one holding or task
# max-deposit: "100000000000000000"

## Requests a second for each terminal and each address
# rate-limit: 2000

## CIDs of content or files to neither hold nor serve
# refuse-cid: ""

## Wallets of providers to take no work from
# refuse-provider: ""
