STATICCHECK = .tools/staticcheck
APIDIFF = .tools/apidiff
LAST_RELEASE = 2dd7390

.PHONY: build test lint api generate bench compare mutate plant fuzz cover limits cost dist trusted

# Without cgo the programs are static, and start sooner.
build:
	CGO_ENABLED=0 go build -o . ./cmd/certc ./cmd/certcheck

test:
	go run ./tests

lint: $(STATICCHECK)
	@unformatted=$$(gofmt -l .); if [ -n "$$unformatted" ]; then echo "gofmt would change:" $$unformatted; exit 1; fi
	go vet ./...
	$(STATICCHECK) ./...

$(STATICCHECK):
	GOBIN=$(CURDIR)/.tools go install honnef.co/go/tools/cmd/staticcheck@v0.8.2

# Needs the history back to the last release.
api: $(APIDIFF)
	@set -e; old=$$(mktemp -d); trap 'rm -rf "$$old"' EXIT; \
	git archive -o "$$old/tree.tar" $(LAST_RELEASE); tar -xf "$$old/tree.tar" -C "$$old"; \
	(cd "$$old" && $(CURDIR)/$(APIDIFF) -m -w api github.com/certc/certc 2>log || { cat log; exit 1; }); \
	$(APIDIFF) -m -incompatible "$$old/api" github.com/certc/certc >"$$old/broken" 2>"$$old/log" || { cat "$$old/log"; exit 1; }; \
	! grep -v -x -F -f .ci/aliases.txt "$$old/broken"

$(APIDIFF):
	GOBIN=$(CURDIR)/.tools go install golang.org/x/exp/cmd/apidiff@v0.0.0-20261211212107-2c960c75c82f

# Needs Node.js.
generate:
	grammar/generate.sh

# make bench ONLY=lfpl/msort RUNS=3
RUNS = 7
bench: build
	go run ./tests/bench -runs $(RUNS) '$(ONLY)'

# Needs the tools that it compares with. make compare ONLY=prolog/answers SEEDS=1000
SEEDS = 200
compare: build
	go run ./tests/compare -seeds $(SEEDS) '$(ONLY)'

# make mutate ONLY=stalcheck
mutate:
	go run ./tests/mutate '$(ONLY)'

cover:
	go test -coverpkg ./certify/... -coverprofile cover.prof ./certify/... ./tests/forged ./tests/golden >/dev/null
	@go tool cover -func cover.prof | tail -1

# Shrinking is kept short, or it would take most of the time on large seeds.
plant:
	go run ./tests/plant

# Each target for FUZZTIME, then each generator of random programs. make fuzz ONLY=STAL FUZZTIME=30s PROGRAMS=100
FUZZTIME = 5m
PROGRAMS = 10000
fuzz:
	@for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz.*$(ONLY)' $$package | grep ^Fuzz); do \
			echo "== $$package $$target"; \
			go test $$package -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 50x || exit 1; \
		done; \
	done
	go test ./tests/property -timeout 0 -run '$(ONLY).*(Agrees|StaysWithin)' -programs $(PROGRAMS)
	go test ./tests/property -timeout 0 -v -run '$(ONLY).*OrEquivalent' -edits 100000

limits: build
	go run ./tests/limits '$(ONLY)'

# make cost ONLY=svm/ SIZES=1,4
SIZES = 1,4
cost: build
	go run ./tests/cost -sizes $(SIZES) '$(ONLY)'

dist:
	go run ./internal/tools/dist dist

# Counts the lines of the code that docs/architecture.md lists as trusted.
trusted:
	@for part in certify ir runtime internal/base; do \
		echo $$part $$(find $$part \( -name '*.go' -o -name '*.s' \) ! -name '*_test.go' -exec cat {} + | wc -l); \
	done
