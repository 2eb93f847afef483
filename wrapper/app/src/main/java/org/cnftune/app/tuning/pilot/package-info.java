/** First runs of the original, and the shares of time that follow from them. */
@NullMarked
package org.cnftune.app.tuning.pilot;

import org.jspecify.annotations.NullMarked;
