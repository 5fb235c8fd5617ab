# Settings for "edgepact coordinator". Each key is also a flag, and a variable such as EDGEPACT_LOG_LEVEL.
# Relative paths start at this file's folder. An amount has a symbol, as in 0.5ETH, "500 gwei" or "20 USDT",
# or is a bare number of the smallest unit.
role: coordinator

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
# listen: "127.0.0.1:7704"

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
# ipfs-listen: "/ip4/127.0.0.1/tcp/7705"

## Multiaddress at which others reach the IPFS node (default: its own)
# ipfs-announce: ""

## The most to pay for a unit of gas
# max-fee: "500 gwei"

## Blocks after which a block is final (default 12, or 0 on a development chain)
# confirmations: ""

## Least level to log: debug, info, warn or error
# log-level: "INFO"

## Wallets of the edges to invite
# member: ""

## What one member pays another for a GB; fixed at the founding (default: 0.0001 of a coin or token)
# domain-price: ""

## The part of each store, from 0 to 1, that is for its own terminals; fixed at the founding
# local: 0

## Requests in a slot that make an item popular under the threshold rule; fixed at the founding
# threshold: "0.001"

## How to plan: joint or threshold
# rule: "joint"

## What the joint rule maximises: utility, hits or bytes
# objective: "hits"
