package org.isopath.scan;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Which SNPs and bases tell a fragment's allele.
 *
 * @param vcfSample the column of the VCF, if the user named one
 * @param mask the sites whose SNPs are not used, if any
 */
public record AlleleRules(
    Path vcf, @Nullable String vcfSample, @Nullable Path mask, int minBaseQuality) {}
