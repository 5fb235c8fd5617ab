package trace

// layouts are the logs whose fields are known by their place in the line. Of those that fit the most lines, the first is taken.
// Layouts of one name may be mixed in a file.
//
// A pattern has a word for each field, from the start of the line; more fields may follow. Fields are parted by spaces unless a
// separator is given, and then quotes, brackets and braces hold one together.
//
//	time, user, …   the field has that role, as named in roles
//	request         "GET /path HTTP/1.1"
//	who             one or more fields, with the client and perhaps the site among them
//	address:port    the client, whose port follows the last colon
//	"word", [word]  the field is in quotes or brackets
//	_  #  *         any field; a whole number; any number of fields
//	~regexp         a field that matches. word~regexp also gives it a role
var layouts = []layout{
	{name: "S3 access log", pattern: `_ host [time] user _ _ ~^[A-Z3]+\. _ "request" status _ size object-size`},
	{name: "HAProxy log", pattern: `address:port [time] _ _ * ~^[-+\d]+(/[-+\d]+){4}$ status size * "request"`},
	{name: "Envoy log", pattern: `[time] "request" status _ * # size # _ "user" "_" "_" "host" "_" _ _ _ address`},
	{name: "Envoy log", pattern: `[time] "request" status _ * # size # _ "user" "_" "_" "host"`},
	{name: "AWS load balancer log", pattern: `_ time~Z$ _ address:port _ _ _ _ status _ # size "request"`},
	{name: "AWS load balancer log", pattern: `time~Z$ _ address:port _ _ _ _ status _ # size "request"`},
	{name: "Squid log", pattern: `time~^\d+\.\d{3}$ # user status~/ size method content`},
	{name: "Bunny log", separator: "|", pattern: `~^[A-Z_-]*$ status time~^\d{13}$ size # user _ content`},
	{name: "CloudFront log", separator: "\t", pattern: `date~^\d{4}-\d\d-\d\d$ time~^\d\d:\d\d:\d\d$ _ size user method _ content status _ _ query _ _ _ host`},
	{name: "CloudFront log", separator: "\t", pattern: `date~^\d{4}-\d\d-\d\d$ time~^\d\d:\d\d:\d\d$ _ size user method host content status _ _ query`},
	{name: "CloudFront real-time log", separator: "\t", pattern: `time~^\d+\.\d{3}$ user _ status size method ~^(http|ws)s?$ host content`},
	{name: "Akamai DataStream log", pattern: `* time~^1\d{9}(\.\d+)?$ * size user status ~^HTTP host method content`,
		note: "a stream's owner chooses its fields, so the query is not read unless --query-column gives its place"},
	{name: accessLog, pattern: `who [time] "request" status size`},
	{name: accessLog, pattern: `who [time] host~\. "request" status size`},
}

// accessLog is the common and combined formats of Apache, nginx, Varnish, Traefik, Fastly and many others.
const accessLog = "access log"

// dialects are the logs in JSON whose fields' names are known. A line must have all the marks, at the top or all within one object.
// Each role lists its fields, the best first. A file that fits none is read by the names in columns.
var dialects = []dialect{
	{name: "Cloudflare log", marks: "EdgeResponseStatus", fields: `time=EdgeStartTimestamp,EdgeEndTimestamp user=ClientIP host=ClientRequestHost
		content=ClientRequestURI,ClientRequestPath method=ClientRequestMethod status=EdgeResponseStatus size=EdgeResponseBodyBytes,EdgeResponseBytes
		object-size=ResponseHeaders.content-range`},
	{name: "Akamai DataStream log", marks: "reqTimeSec reqPath", fields: `time=reqTimeSec user=cliIP host=reqHost content=reqPath query=queryStr
		method=reqMethod status=statusCode size=bytes,rspContentLen,totalBytes object-size=objSize`},
	{name: "Google Cloud log", marks: "httpRequest.requestUrl", fields: `time=timestamp,receiveTimestamp user=httpRequest.remoteIp,jsonPayload.remoteIp
		content=httpRequest.requestUrl method=httpRequest.requestMethod status=httpRequest.status size=httpRequest.responseSize`},
	{name: "Azure log", marks: "properties.requestUri properties.httpMethod", fields: `time=time,timeStamp user=properties.clientIp
		host=properties.originalHost,properties.host content=properties.originalRequestUriWithArgs,properties.requestUri query=properties.requestQuery
		method=properties.httpMethod status=properties.httpStatusCode,properties.httpStatus size=properties.responseBytes,properties.sentBytes`},
	{name: "Fastly log", marks: "url response_status response_body_size", fields: `time=timestamp,time_start,time user=client_ip host=host content=url
		method=request_method,request status=response_status size=response_body_size`},
	{name: "Caddy log", marks: "request.uri request.proto size status", fields: `time=ts,timestamp,time user=request.client_ip,request.remote_ip,request.remote_addr
		host=request.host content=request.uri method=request.method status=status size=size object-size=resp_headers.Content-Range`},
	{name: "Traefik log", marks: "RequestPath DownstreamStatus", fields: `time=StartUTC,StartLocal,time user=ClientHost,ClientAddr host=RequestHost,RequestAddr
		content=RequestPath method=RequestMethod status=DownstreamStatus size=DownstreamContentSize object-size=downstream_Content-Range`},
	{name: "Envoy log", marks: "start_time response_code bytes_sent", fields: `time=start_time user=x_forwarded_for,x-forwarded-for,downstream_remote_address
		host=authority,:authority content=path,x-envoy-origin-path method=method status=response_code size=bytes_sent`},
	{name: "ECS log", marks: "http.response.status_code", fields: `time=@timestamp user=client.ip,source.ip,client.address,source.address
		host=url.domain,destination.domain content=url.full,url.original,url.path query=url.query method=http.request.method
		status=http.response.status_code size=http.response.body.bytes,http.response.bytes`},
}

// isoTime is a time by RFC 3339, as a prefix has it.
const isoTime = `(?P<time>\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:?\d\d))`

// envelopes are what collectors put around a log's lines: a prefix, or a JSON object that has the line in a field.
var envelopes = []envelope{
	{name: "Docker", field: "log"},
	{name: "journald", field: "MESSAGE"},
	{name: "Google Cloud Logging", field: "textPayload"},
	{name: "a collector's JSON", field: "message"},
	prefix("Kubernetes", isoTime+` std(?:out|err) [FP] `),
	prefix("syslog", `(?:\d+ )?<\d+>1 (?:`+isoTime+`|-)(?: \S+){4} (?:-|(?:\[(?:[^\]\\]|\\.)*\])+) \x{FEFF}?`),
	prefix("syslog", `(?:<\d+>)?(?:[A-Z][a-z]{2} +\d+ (?:\d{4} )?[\d:.]+|`+isoTime+`) (?:\S+ )?[^\s:]+: `),
	prefix("syslog", `[\w.-]+\[\d+\]: `),
	prefix("Docker Compose", `[\w.@-]+ +\| `),
	prefix("kubectl", `\[pod/\S+\] `),
	prefix("Caddy's console", `(?P<time>\d{4}/\d\d/\d\d [\d:.]+|\d[\d.e+]+)\s+\S+\s+http\.log\.access\S*\s+handled request\s+`),
	prefix("a time stamp", isoTime+`\s`),
}
