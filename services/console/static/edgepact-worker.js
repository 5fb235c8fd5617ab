var l="edgepact-claim",p="ipfs/";self.addEventListener("install",()=>{self.skipWaiting()});self.addEventListener("activate",e=>e.waitUntil(self.clients.claim()));self.addEventListener("message",e=>{e.data===l&&e.waitUntil(self.clients.
claim())});self.addEventListener("fetch",e=>{let s=self.registration.scope+p;e.request.url.startsWith(s)&&e.request.mode!=="navigate"&&e.respondWith(h(e,e.request.url.slice(s.length).replace(/[?#].*/,
"")))});async function h({request:e,clientId:s},d){let n=await self.clients.get(s);if(!n)return Response.error();let{port1:i,port2:g}=new MessageChannel,o=()=>new Promise(t=>{i.onmessage=r=>t(r.data)}),
a=t=>i.postMessage(t),f=e.headers.get("Range");n.postMessage({type:"edgepact-request",path:d,method:e.method,range:f},[g]);let u=await o(),m={async pull(t){a("more");let{bytes:r,error:c}=await o();if(r)
return t.enqueue(r);if(a("stop"),c)throw new Error(c);t.close()},cancel:()=>a("stop")};return new Response(new ReadableStream(m,{highWaterMark:0}),u)}
