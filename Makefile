TOOLS := $(CURDIR)/.tools/bin
GOLANGCI := v2.15.0
WEB := services/console/web
export PATH := $(TOOLS):$(PATH)
# Many test programs include Kubo, which gold links in less time than the usual linker. Vet runs in "make lint".
GOTEST = go test -vet=off $(if $(shell command -v ld.gold),-ldflags='-s -w -extldflags=-fuse-ld=gold')

.PHONY: run build dist cross test test-contracts test-packages test-without-race soak bench gas release-surface lint generate tools

## run: start a whole market on this machine and show one paid cycle
run: build
	bin/edgepact dev

build:
	go build -o bin/edgepact ./cmd/edgepact

## dist: an archive for this machine, or for GOOS and GOARCH
RELEASE = $(shell git describe --tags --always --dirty)
DIST = edgepact-$(RELEASE)-$(shell go env GOOS)-$(shell go env GOARCH)
dist:
	rm -rf dist/$(DIST) && mkdir -p dist/$(DIST)/completions
	go build -ldflags="-s -X main.release=$(RELEASE)" -o dist/$(DIST)/edgepact ./cmd/edgepact
	GOOS= GOARCH= go build -o bin/edgepact ./cmd/edgepact
	for shell in bash zsh fish; do bin/edgepact completion $$shell > dist/$(DIST)/completions/edgepact.$$shell || exit; done
	cp -R LICENSE README.md docs packaging dist/$(DIST)
	tar -C dist -czf dist/$(DIST).tar.gz $(DIST) && rm -r dist/$(DIST)

## cross: archives for the other supported platforms
cross:
	GOOS=linux GOARCH=arm64 $(MAKE) dist
	GOOS=darwin GOARCH=arm64 $(MAKE) dist

## test: contracts and packages side by side, and then the whole system
test:
	tools/need chromium jq curl wget aria2 ffmpeg
	$(MAKE) -j2 test-packages test-without-race test-contracts
	$(GOTEST) -timeout 30m ./e2e

test-contracts: $(TOOLS)/forge
	cd contracts && forge test

# The package tests, which include whole paid cycles, run under the race detector. These packages are the
# exception, since they take many times as long under it: they only compute, or repeat the paid cycle for each kind of node.
NO_RACE := internal/market/pbft internal/placement/forecast internal/placement/knapsack internal/simulator services/internal/nodeprofiles
# Each Kubo node that starts writes some of boxo's package variables again, which another test may be reading.
# So the tests of one package take turns, and several packages run at once.
# More than four at once is slower on two cores.
RACE := -race -p 4 -parallel 1 -timeout 20m
# The longest start first, so that no core waits for them at the end.
LONGEST := services/edge/internal/leases services/edge/internal/pacts services/provider/internal/pacts
test-packages: tools
	$(GOTEST) $(RACE) $(addprefix ./,$(LONGEST)) $$(go list ./... | grep -v $(patsubst %,-e '/%$$',e2e $(NO_RACE)))

test-without-race: tools $(WEB)/node_modules/.package-lock.json
	cd $(WEB) && node test/run.js amounts && node test/run.js serving
	$(GOTEST) $(addprefix ./,$(NO_RACE))

## soak: the fault test with 200 faults
soak: tools
	go test ./e2e -run '^TestFaults$$' -v -count 1 -timeout 90m -faults 200

## bench: the tables of docs/performance.md; BENCH=Hits runs one. It needs Linux, two cores, nginx, varnish and wrk
BENCH ?= .
bench: tools
	go test -p 1 ./e2e ./services/edge/internal/cache ./services/provider/internal/pacts ./services/edge/internal/leases -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 90m

## gas: write the gas snapshot that "make test" checks
gas: tools
	go test ./e2e -run '^TestGasSnapshot$$' -count 1 -update-gas

## release-surface: record what the commit COMMIT promises, as the release NAME that "make test" then holds the code to
COMMIT ?= HEAD
release-surface:
	go test ./e2e -run '^TestReleasedSurfaceStands$$' -count 1 -add-release '$(NAME)=$(COMMIT)'

lint: $(TOOLS)/golangci-lint $(TOOLS)/forge $(WEB)/node_modules/.package-lock.json
	go mod tidy -diff
	golangci-lint run
	cd $(WEB) && npm run lint && node build.js --check
	cd contracts && forge fmt --check && npx solhint --disc --max-warnings 0 'src/**/*.sol' 'test/**/*.sol'
	cd $(WEB) && npx biome lint --error-on-warnings $(addprefix $(CURDIR)/,contracts/solc.js contracts/combine.js e2e/helia/read.js)

## generate: the Go bindings, the vectors that hold Go and Solidity together, the console and the packaged configs
generate: $(TOOLS)/abigen $(TOOLS)/forge $(WEB)/node_modules/.package-lock.json
	cd $(WEB) && node build.js
	cd contracts && forge build src && node combine.js > out/combined.json
	abigen --v2 --combined-json contracts/out/combined.json --pkg bindings --out bindings/bindings.go
	go test ./internal/market/protocol -run '^TestVectors$$' -count 1 -update
	$(GOTEST) ./cmd/edgepact -run '^TestPackagedConfigs' -count 1 -update

tools: $(addprefix $(TOOLS)/,forge anvil cast geth ipfs) e2e/helia/node_modules/.package-lock.json

e2e/helia/node_modules/.package-lock.json: e2e/helia/package-lock.json
	cd e2e/helia && npm ci

$(TOOLS)/forge $(TOOLS)/anvil $(TOOLS)/cast: contracts/node_modules/.package-lock.json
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
