# Settings for "edgepact provider". Each key is also a flag, and a variable such as EDGEPACT_LOG_LEVEL.
# Relative paths start at this file's folder. An amount has a symbol, as in 0.5ETH, "500 gwei" or "20 USDT",
# or is a bare number of the smallest unit.
role: provider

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
# listen: "127.0.0.1:7700"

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
# ipfs-listen: "/ip4/127.0.0.1/tcp/7702"

## Multiaddress at which others reach the IPFS node (default: its own)
# ipfs-announce: ""

## The most to pay for a unit of gas
# max-fee: "500 gwei"

## Blocks after which a block is final (default 12, or 0 on a development chain)
# confirmations: ""

## Least level to log: debug, info, warn or error
# log-level: "INFO"

## The largest upload
# max-upload: 64GB

## How many edges an order pays, unless it says otherwise
# max-edges: 8

## What an edge stakes on each holding and task (default: 0.001 of a coin or token)
# deposit: ""

## What an order pays for holding a GB for a slot (default: 0.0001 of a coin or token)
# rent-per-gb: ""

## What an order pays for holding a GB for 30 days, in place of --rent-per-gb
# rent-per-gb-month: ""

## What an order pays for delivering a GB (default: 0.001 of a coin or token)
# price-per-gb: ""

## What an order pays for each request (default: 0.000000001 of a coin or token)
# price-per-request: ""

## What an order locks for deliveries (default: 1 of a coin or token)
# delivery-budget: ""

## What 200,000 gas costs you in the market's asset, which decides whether to cancel a lapsed holding (default: by the gas price)
# gas-cost: ""

## The chain's URL for wallets that do not know the chain; the console shows it to anybody
# public-rpc: ""

## Wallets of the only edges to work with (default: any)
# allow-edge: ""

## MaxMind-format file of cities, to route viewers by place; read again when it changes
# geoip: ""

## Networks of the proxies whose X-Forwarded-For to believe
# trusted-proxy: ""

## Domain under which each name is a host of its own (default: localhost on loopback)
# sites-domain: ""

## What the renewals of a new name may lock, unless it says otherwise
# name-budget: ""

## The most that one address gets links to edges for in a day
# address-limit: 100GB

## URLs of HTTP or SOCKS proxies by which to probe edges, so that they cannot tell a probe by its address
# probe-proxy: ""

## Keystore file of the agent key before a change, with the same password, to finish its pacts
# previous-key: ""

## Start without the previous key, and leave its pacts to the contracts
# previous-key-lost: false
