# Settings for "edgepact edge". Each key is also a flag, and a variable such as EDGEPACT_LOG_LEVEL.
# Relative paths start at this file's folder. An amount has a symbol, as in 0.5ETH, "500 gwei" or "20 USDT",
# or is a bare number of the smallest unit.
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

## PEM file with the certificate chain, read again when it changes
# tls-cert: ""

## PEM file with the certificate's key
# tls-key: ""

## Get and renew the certificate for --url by ACME, and agree to the authority's terms
# acme: false

## Address at which the authority may write to you
# acme-email: ""

## The authority's URL (default: Let's Encrypt)
# acme-directory: ""

## PEM file with the roots that vouch for that URL (default: the system's)
# acme-roots: ""

## Address that port 80 leads to, if port 443 does not lead to --listen
# acme-http-listen: ""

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

## The most to pay for a unit of gas
# max-fee: "500 gwei"

## Blocks after which a block is final (default 12, or 0 on a development chain)
# confirmations: ""

## Least level to log: debug, info, warn or error
# log-level: "INFO"

## Address of the operator's API
# admin-listen: "127.0.0.1:7709"

## The most room that content may take
# capacity: 10GB

## Size of the capacity to spend on copies in memory (default: a tenth, up to 256MiB)
# memory-cache: ""

## Networks whose viewers the edge is near to, such as 203.0.113.0/24
# serves: ""

## The edge's latitude,longitude in degrees, such as 48.85,2.35
# location: ""

## Address that groups one owner's edges, which share for nothing (default: the wallet)
# operator: ""

## Wallet of the coordinator whose domain to join
# domain: ""

## Post a bond and stand for the committee
# stake: false

## What a GB costs an edge outside your domain (default: 0.0002 of a coin or token)
# share-price: ""

## The most to pay another edge for a GB (default: 0.0005 of a coin or token)
# max-peer-price: ""

## The most to spend with one edge on one order in a slot (default: 0.01 of a coin or token)
# max-trade: ""

## How to choose what to hold
# policy: "utility"

## What the policy maximises: utility, hits or bytes
# objective: "utility"

## What a GB costs you for a slot
# storage-cost: ""

## What it costs you to fetch a GB
# backhaul-cost: ""

## What 200,000 gas costs you in the market's asset (default: by the gas price, or 0 in an ERC-20 market)
# gas-cost: ""

## The least to take for delivering a GB (default: 0.000001 of a coin or token)
# min-price: ""

## The least rent for a GB of public content for a slot (default: 0.000000001 of a coin or token)
# min-rent: ""

## Settle every pact on chain by itself, which costs gas in each slot
# no-leases: false

## The most of one provider's public content to send in an hour, for which there is no fee
# max-unpaid: 500GB

## Keystore file of the agent key before a change, with the same password, to claim its open tasks
# previous-key: ""

## Start without the previous key, and give up its open tasks and their deposits
# previous-key-lost: false

## Refuse a provider's paid work while it owes this much (default: 1 of a coin or token)
# max-unsettled: ""

## The largest deposit to stake on one holding or task (default: 0.1 of a coin or token)
# max-deposit: ""

## Requests a second for each terminal and each address
# rate-limit: 2000

## CIDs of content or files to neither hold nor serve
# refuse-cid: ""

## Wallets of providers to take no work from
# refuse-provider: ""
