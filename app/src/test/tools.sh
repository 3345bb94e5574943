# Shared by the scripts in this folder, which set $root to the checkout.

# choose FOLDER METHOD NAME: sets $class, or lists the classes in that test folder that have the method.
choose() {
    sources=$root/app/src/test/java/dev/nxconfig/$1
    if ! grep -qs "void $2(" "$sources/$3.java"; then
        echo "usage: $usage" >&2
        echo "NAME is one of:" $(grep -l "void $2(" "$sources"/*.java | sed 's|.*/||; s|\.java$||') >&2
        exit 2
    fi
    class=dev.nxconfig.$1.$3
}

# run_java PROFILE ARGUMENT...: compiles the tests, and becomes Java with them on its class path.
run_java() {
    (cd "$root" && mvn -B -q ${1:+"-P$1"} test-compile dependency:build-classpath \
        -Dmdep.outputFile=target/test.classpath) </dev/null >&2
    shift
    target=$root/app/target
    exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" "-Dproject.root=$root" \
        -cp "$target/test-classes:$target/classes:$(cat "$target/test.classpath")" "$@"
}
