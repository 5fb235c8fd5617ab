// Usage: node read.js GATEWAY URL...
// Prints the status and the SHA-256 of each ipfs:// URL, as @helia/verified-fetch reads it from one gateway.
import { createHash } from 'node:crypto'

// Node 20 lacks this, and Helia needs it as it loads.
Promise.withResolvers ??= () => {
  const settlers = {}
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }))
  return { promise, ...settlers }
}
const { withHTTP } = await import('@helia/http')
const { createVerifiedFetch } = await import('@helia/verified-fetch')
const { createHeliaLight } = await import('helia')

// With no libp2p and no routers, the gateway is all that Helia can reach.
const [gateway, ...urls] = process.argv.slice(2)
const helia = withHTTP(createHeliaLight(), { delegatedRouters: [], recursiveGateways: [gateway], allowInsecure: true, allowLocal: true })
// Helia turns to its gateways only after some router has found nothing.
helia.addRouter({ name: 'nowhere', async *findProviders() {} })
const verifiedFetch = await createVerifiedFetch(await helia.start())
for (const url of urls) {
  const response = await verifiedFetch(url, { signal: AbortSignal.timeout(60_000) })
  console.log(response.status, createHash('sha256').update(Buffer.from(await response.arrayBuffer())).digest('hex'))
}
await verifiedFetch.stop()
