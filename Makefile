TOOLS := $(CURDIR)/.tools/bin
GOLANGCI := v2.15.0
WEB := services/console/web
export PATH := $(TOOLS):$(PATH)

.PHONY: run build test soak bench gas lint generate tools

## run: start a whole market on this machine and show one paid cycle
run: build
	bin/edgepact dev

build:
	go build -o bin/edgepact ./cmd/edgepact

## test: contracts, packages and whole-system tests
test: tools $(WEB)/node_modules/.package-lock.json
	cd contracts && forge test
	cd $(WEB) && node test/run.js amounts
	go test -p 1 -timeout 30m ./...

## soak: the fault test with 200 faults
soak: tools
	go test ./e2e -run '^TestFaults$$' -v -count 1 -timeout 90m -faults 200

## bench: the tables of docs/performance.md; BENCH=Hits runs one. It needs Linux, two cores, nginx, varnish and wrk
BENCH ?= .
bench: tools
	go test ./e2e -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 30m

## gas: write the gas snapshot that "make test" checks
gas: tools
	go test ./e2e -run '^TestGasSnapshot$$' -count 1 -update-gas

lint: $(TOOLS)/golangci-lint $(TOOLS)/forge $(WEB)/node_modules/.package-lock.json
	golangci-lint run
	cd $(WEB) && npm run lint && node build.js --check
	cd contracts && forge fmt --check && npx solhint --disc --max-warnings 0 'src/**/*.sol' 'test/**/*.sol'
	cd contracts && node --check solc.js && node --check combine.js

## generate: the Go bindings, the vectors that hold Go and Solidity together, and the console
generate: $(TOOLS)/abigen $(TOOLS)/forge $(WEB)/node_modules/.package-lock.json
	cd $(WEB) && node build.js
	cd contracts && forge build src && node combine.js > out/combined.json
	abigen --v2 --combined-json contracts/out/combined.json --pkg bindings --out bindings/bindings.go
	go test ./internal/protocol -run '^TestVectors$$' -count 1 -update

tools: $(addprefix $(TOOLS)/,forge anvil geth ipfs) e2e/helia/node_modules/.package-lock.json

e2e/helia/node_modules/.package-lock.json: e2e/helia/package-lock.json
	cd e2e/helia && npm ci

$(TOOLS)/forge $(TOOLS)/anvil: contracts/node_modules/.package-lock.json
	mkdir -p $(TOOLS)
	ln -sf $(CURDIR)/contracts/node_modules/@foundry-rs/$(@F)-*/bin/$(@F) $@
	touch $@

contracts/node_modules/.package-lock.json: contracts/package-lock.json
	cd contracts && npm ci

$(WEB)/node_modules/.package-lock.json: $(WEB)/package-lock.json
	cd $(WEB) && npm ci

$(TOOLS)/geth $(TOOLS)/abigen: tools/go.mod
	cd tools && GOBIN=$(TOOLS) go install github.com/ethereum/go-ethereum/cmd/$(@F)

$(TOOLS)/ipfs: tools/go.mod
	cd tools && GOBIN=$(TOOLS) go install github.com/ipfs/kubo/cmd/ipfs

$(TOOLS)/golangci-lint:
	GOBIN=$(TOOLS) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI)
