# `make run` and `make test` install what they need. CONTRIBUTING.md explains the rest.

MAVEN = mvn -B -ntp
QUICKLY = $(MAVEN) -q -Dquick
ONLY = -Dsurefire.failIfNoSpecifiedTests=false -Dtest=
SCRIPTS = install.sh .ci/run packaging/gar packaging/garctl packaging/i3 packaging/java.sh \
	packaging/make-archive packaging/release-windows packaging/need packaging/deb packaging/demo config/examples/polybar.sh \
	$(wildcard gar-core/src/main/resources/gar/launch/*.sh)
FRONT = garctl/src/main/c/garctl.c
C_FORMAT = clang-format --style='{BasedOnStyle: Google, ColumnLimit: 100}'

.PHONY: build run test lint format reference screenshot soak mutation bench install uninstall deb clean

build:
	@packaging/need build
	$(QUICKLY) -Dmaven.test.skip -pl gar-core,garctl -am package

run: build
	@packaging/need draw run
	@packaging/demo

test: lint
	$(MAVEN) verify

lint:
	@packaging/need build draw test
	shellcheck -x $(SCRIPTS)
	shellcheck -s bash -e SC2034,SC2154,SC2164 packaging/PKGBUILD
	$(C_FORMAT) --dry-run -Werror $(FRONT)
	$(CC) -O2 -Wall -Wextra -Werror -o /dev/null $(FRONT)
	mandoc -T lint -W warning man/*

format:
	$(MAVEN) -q spotless:apply
	$(C_FORMAT) -i $(FRONT)

reference:
	$(QUICKLY) -pl gar-core -am test $(ONLY)ReferenceTest -Drewrite=true

screenshot: build
	@DISPLAY= packaging/need draw run
	DISPLAY= packaging/demo docs

soak:
	@packaging/need build draw test
	$(QUICKLY) verify $(ONLY)'*SoakTest,*LawsTest' -Dsoak=true

# PACKAGE=gar.scene mutates one package. The report is in gar-core/target/pit-reports.
mutation:
	@packaging/need build
	$(QUICKLY) -Pmutation -pl gar-core -am test $(ONLY)None $(if $(PACKAGE),-Dmutated='$(PACKAGE).*')
	@awk -F, -f gar-core/src/test/mutation-score.awk gar-core/target/pit-reports/mutations.csv | sort

bench:
	@packaging/need build draw bench
	$(QUICKLY) verify $(ONLY)Benchmark

install:
	./install.sh

uninstall:
	./install.sh --uninstall

deb: build
	@packaging/need deb
	packaging/deb

clean:
	rm -rf target */target
