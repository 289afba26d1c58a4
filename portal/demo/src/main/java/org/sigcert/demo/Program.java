package org.sigcert.demo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How to start one child process.
 *
 * @param name names its log
 * @param privileges options of setpriv that choose the user it runs as
 * @param database whether it must outlive the others and never be killed outright
 */
record Program(
        String name, List<String> command, Map<String, String> environment, List<String> privileges, boolean database) {

    /** A Java program, tuned to start quickly beside several others on a small machine. */
    static Program java(String name, List<String> arguments, Map<String, String> environment) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xms128m",
                "-Xmx1g",
                "-XX:+ExitOnOutOfMemoryError",
                // Vert.x's own resolver opens a UDP port on every interface.
                "-Dvertx.disableDnsResolver=true",
                "-Dfile.encoding=UTF-8"));
        command.addAll(arguments);
        return new Program(name, command, environment, List.of(), false);
    }
}
